// The Lockages task. The log stays with the page, and is sent again whenever the case changes.
import { oneAtATime, post, send } from "./api.js";
import { axis, createChart, showKey } from "./chart.js";
import { byId, checked, colour, download, say, showFigures, showList, showTable } from "./dom.js";
import { showFault } from "./form.js";
import { duration, fixed, number, percent, withoutPlace } from "./format.js";
import { events, state, wholeCase } from "./state.js";

const mostDaysListed = 400;

/** The switches that settle what a log leaves open. They appear when a refusal names the command's option. */
const questions = ["decimal", "dates"];

let log, chart, dayNames = [];

/** libzsf counts salt towards the sea. */
const tonnesIn = sums => -sums.mass_transport_lake / 1000;

const parameters = () => ({ ...wholeCase(), name: log.name, ...Object.fromEntries(questions.map(name => [name, checked(name)])) });

export function startLockages() {
  for (const name of ["solved", "task"]) events.addEventListener(name, compute);
  byId("reading").addEventListener("change", compute);
  byId("log").addEventListener("change", ({ target }) => {
    take(target.files[0]);
    target.value = "";
  });
  byId("example").addEventListener("click", async () =>
    take(new File([await (await fetch("/assets/lockages.csv")).blob()], "example.csv")));
  byId("download-days").addEventListener("click", downloadDays);

  addEventListener("dragover", event => {
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  addEventListener("drop", event => {
    document.body.classList.remove("dragging");
    if (event.dataTransfer.files.length === 0 || event.target === byId("case-file")) return;
    event.preventDefault();
    document.querySelector("nav [data-task=lockages]").click();
    take(event.dataTransfer.files[0]);
  });
}

async function take(file) {
  if (!file) return;
  const most = Number(byId("log").dataset.mostBytes);
  log = null;
  byId("log-name").textContent = file.name;
  byId("drop").classList.add("filled");
  questions.forEach(name => byId(name).hidden = true);
  byId("reading").querySelectorAll("input").forEach(input => input.checked = false);
  if (file.size > most)
    return showProblem(`${file.name} is larger than ${most >> 20} MB. The command saltgate lockages takes larger logs.`);

  // A copy, since a browser refuses to read a file again once it has been saved anew.
  log = await file.arrayBuffer().then(bytes => new File([bytes], file.name), () => showProblem(`${file.name} cannot be read as a file.`));
  compute();
}

const compute = oneAtATime(async () => {
  if (!log || state.task !== "lockages") return;
  const sent = log;
  byId("lockages").ariaBusy = "true";
  byId("lockages-result").classList.add("stale");
  try {
    const answer = await post("lockages", parameters(), sent);
    if (sent === log) show(answer.with_curtain, answer.without_curtain);
  } catch (refusal) {
    const question = questions.find(name => refusal.message.includes(`Add --${name} `));
    if (question) byId(question).hidden = false;
    const isAboutCase = refusal.key?.includes(".");
    showProblem(isAboutCase ? showFault(refusal) : refusal.message.replace(/Add --(decimal|dates) .*/, "Choose below."));
  }
  byId("lockages").ariaBusy = "false";
});

function showProblem(message) {
  say("lockages-problem", message);
  byId("lockages-result").hidden = byId("download-days").hidden = Boolean(message);
  byId("lockages-result").classList.remove("stale");
  byId("log-help").hidden = !message;
}

function show(curtain, bare) {
  showProblem(null);
  const share = (kept, all) => tonnesIn(all) > 0 ? 1 - tonnesIn(kept) / tonnesIn(all) : NaN;
  const total = (id, label, { totals }) =>
    ({ id, label, value: number(tonnesIn(totals), 4), unit: "t", note: `${number(-totals.salt_load_lake)} kg/s on average` });
  showFigures("lockages-figures", [
    total("without", "Without a curtain", bare),
    total("with", "With the curtain", curtain),
    { id: "saved", label: "Kept out", value: fixed(100 * share(curtain.totals, bare.totals), 0), unit: "%", note: "of the net salt" },
    { id: "phases", label: "Phases", value: number(curtain.rows, 9), note: `in ${duration(curtain.totals.duration)}` },
  ]);

  dayNames = curtain.days.map(({ day }) => typeof day === "number" ? `Day ${day}` : day);
  showChart(curtain.days, bare.days);
  const cutShort = dayNames.length > mostDaysListed ? [`The table has the first ${mostDaysListed} days. The download has them all.`] : [];
  showList("lockages-warnings", [...curtain.warnings.map(withoutPlace), ...cutShort]);
  showTable("days", ["Day", "Without, t", "With the curtain, t", "Kept out", "Water to the lake, m³/s", "Its salinity, kg/m³"],
    curtain.days.slice(0, mostDaysListed).map((day, index) => ({
      cells: [
        dayNames[index], fixed(tonnesIn(bare.days[index]), 1), fixed(tonnesIn(day), 1), percent(share(day, bare.days[index])),
        fixed(day.discharge_to_lake, 3), fixed(day.salinity_to_lake, 2),
      ],
    })));
}

function showChart(curtain, bare) {
  const bars = (name, align) =>
    ({ fill: colour(name), width: 0, points: { show: false }, paths: uPlot.paths.bars({ size: [0.4, 56], align }) });
  chart ??= createChart("days-chart", {
    scales: {
      x: { time: false, range: () => [-0.5, dayNames.length - 0.5] },
      y: { range: (_, least, most) => [Math.min(0, 1.05 * least), Math.max(0, 1.05 * most) || 1] },
    },
    axes: [
      axis({
        size: 26, space: 100, grid: { show: false }, incrs: [1, 2, 7, 14, 28, 91, 182, 365, 1461, 3652, 36525],
        values: (_, ticks) => ticks.map(tick => dayNames[tick] ?? ""),
      }),
      axis({ size: 52 }),
    ],
    series: [{}, bars("plain", -1), bars("accent", 1)],
  });
  chart.setData([dayNames.map((_, index) => index), bare.map(tonnesIn), curtain.map(tonnesIn)]);
  showKey("days-key", [["Without a curtain", colour("plain"), true], ["With the curtain", colour("accent"), true]]);
}

async function downloadDays() {
  try {
    const response = await send("lockages", { ...parameters(), format: "csv" }, { method: "POST", body: log });
    download(await response.blob(), `${log.name.replace(/\.[^.]*$/, "")}-days.csv`);
  } catch (refusal) {
    showProblem(refusal.message);
  }
}
