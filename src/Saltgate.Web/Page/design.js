// The Design task. A moving slider asks for its one point; any other change asks for the whole design.
import { address, get, oneAtATime } from "./api.js";
import { movePoint, reach, showCurve } from "./curve.js";
import { byId, element, say, showFigures, showList, showTable } from "./dom.js";
import { drawLock } from "./drawing.js";
import { clearFault, refreshForm, showFault } from "./form.js";
import { duration, fixed, number, percent, tonnesADay, unbroken, withoutPlace } from "./format.js";
import { announce, edit, events, hasAirFlow, isTank, isUnfinished, lockName, rememberNow, state, wholeCase } from "./state.js";

const regimes = {
  "open": ["No air", "Salt runs in along the floor, under the fresh water."],
  "breakthrough": ["Breakthrough", "Salt still pushes through, along the floor."],
  "curtain-driven": ["Holding", "The current is stopped. Salt is only stirred across."],
};

const salt = kilogramsASecond => number(tonnesADay(kilogramsASecond));
const typedAirFlow = airFlow => `${Number(airFlow.toPrecision(3))} m³/s`;
const sliderAirFlow = () => reach() * byId("slider").value / byId("slider").max;

let answer, point, pinned;

export function startDesign() {
  const slider = byId("slider");
  events.addEventListener("case", () => answer = null);
  for (const name of ["case", "edit"]) events.addEventListener(name, solve);
  slider.addEventListener("input", () => {
    setAirFlow(sliderAirFlow());
    followSlider();
  });
  slider.addEventListener("change", () => announce("edit"));
  byId("pin").addEventListener("click", () => {
    state.pin = state.pin ? null : { preset: state.preset, values: wholeCase() };
    rememberNow();
    solve();
  });
  new ResizeObserver(() => answer && drawLock(answer.lock, answer.design.doors, point)).observe(byId("drawing"));
}

function setAirFlow(airFlow) {
  if (state.values["curtain.air_flow_basis"]) edit("curtain.air_flow_basis", "free-air");
  edit("curtain.air_flow", typedAirFlow(airFlow));
  refreshForm();
}

const followSlider = oneAtATime(async () => {
  try {
    point = await get("design/point", state.values);
    if (!answer) return;
    movePoint(point);
    showPoint();
  } catch (refusal) {
    showProblem(showFault(refusal));
  }
});

const solve = oneAtATime(async () => {
  const tank = isTank(state.values), unfinished = isUnfinished(state), asked = JSON.stringify(state.values);
  byId("design").ariaBusy = "true";
  byId("design-title").textContent = lockName(state);
  byId("design-tank").hidden = !tank;
  byId("design-blank").hidden = !unfinished;
  clearFault();
  try {
    if (tank || unfinished) {
      answer = null;
      showProblem(null);
    } else {
      const [own, pin] = await Promise.all([ask(state.values), askPinned().catch(refusal => ({ refusal }))]);
      if (asked !== JSON.stringify(state.values)) return solve();
      [answer, point, pinned] = [own, own.point, pin?.refusal ? null : pin];
      show();
      if (pin?.refusal) say("design-problem", `The pinned scenario cannot be shown. ${pin.refusal.message}`);
    }
  } catch (refusal) {
    showProblem(showFault(refusal));
  }
  byId("design").ariaBusy = "false";
  announce("solved");
});

/** A case without an air flow is shown at the ordered one, rounded as it would be typed. */
async function ask(values) {
  const result = await get("design", values);
  const suggested = typedAirFlow(result.design.order.air_flow);
  const own = hasAirFlow(values) ? result.design.given ?? result.design.no_air : null;
  return { ...result, suggested, point: own ?? await get("design/point", { ...values, "curtain.air_flow": suggested }) };
}

async function askPinned() {
  if (!state.pin) return null;
  const scenario = state.pin;
  if (pinned?.scenario === scenario) return pinned;
  return { ...await ask(scenario.values), scenario };
}

/** The last good answer stays in view, dimmed and out of reach. */
function showProblem(message) {
  say("design-problem", message);
  byId("design-result").hidden = !answer;
  for (const part of [byId("design-result"), byId("design-actions")]) {
    part.inert = Boolean(message) || !answer;
    part.classList.toggle("stale", part.inert);
  }
}

function show() {
  const { design, lock, verdict } = answer;
  Object.assign(state, { suggestedAirFlow: answer.suggested, inUse: answer.in_use });
  refreshForm();
  showProblem(null);
  showOrder(answer.order);
  byId("verdict").textContent = unbroken(verdict);
  byId("pin").textContent = state.pin ? "Unpin" : "Pin to compare";
  if (byId("open-time")) byId("open-time").textContent = `A door stands open for ${duration(lock.open_time)} in each cycle.`;
  showCurve(design, point, pinned);
  placeSlider();
  showPoint();
  showList("design-warnings", design.warnings.map(withoutPlace));
  showTable("measures", ["Beside a screen", "Kept out alone", "With the best air", "Free air, m³/s", "MWh a year"],
    design.measures.map(({ description, alone, with_air: withAir }) => ({
      cells: [
        description, percent(alone.cut), percent(withAir.cut) + (withAir.is_checked ? "" : ", unchecked"),
        number(withAir.air_flow), number(withAir.kwh_per_year / 1000),
      ],
    })));
}

function showOrder({ headline, facts }) {
  byId("order-headline").textContent = unbroken(headline);
  byId("order-facts").replaceChildren(...facts.flatMap(({ name, value }) => [element("dt", {}, name), element("dd", {}, unbroken(value))]));
}

/** Neighbouring steps can round to one air flow. Moving the slider back among them would undo each press of an arrow key. */
function placeSlider() {
  const slider = byId("slider");
  if (typedAirFlow(sliderAirFlow()) !== typedAirFlow(point.air_flow)) slider.value = Math.round(slider.max * point.air_flow / reach());
}

function showPoint() {
  const { design, lock } = answer;
  const band = `${salt(point.intrusion_low)} to ${salt(point.intrusion_high)}`;
  const bar = number(design.supply.pressure / 1e5, 2);
  const figure = (id, label, unit, value, note) => ({ id, label, unit, note, value: value(point), pinned: pinned && value(pinned.point) });
  showFigures("design-figures", [
    figure("air", "Free air", "m³/s", each => number(each.air_flow), `${number(60 * point.air_flow)} m³/min`),
    figure("salt", "Salt into the lake", "t/day", each => salt(each.intrusion), band),
    figure("cut", "Kept out", "%", each => fixed(100 * each.cut, 0), `of ${salt(design.no_air.intrusion)} t/day`),
    figure("effectiveness", "Effectiveness E", "", each => fixed(each.effectiveness, 2), `strength Fr = ${fixed(point.froude, 2)}`),
    figure("power", "Power", "kW", each => number(each.power / 1000), `${number(point.kwh_per_year / 1000)} MWh a year, ${bar} bar`),
  ]);

  const [name, meaning] = regimes[point.regime];
  Object.assign(byId("regime"), { textContent: name, className: `badge ${point.regime}` });
  byId("regime-note").textContent = meaning + (point.is_checked ? "" : " This is outside the range in which the model was checked.");
  byId("slider").ariaValueText = `${number(point.air_flow)} m³/s, ${percent(point.cut)} kept out`;
  drawLock(lock, design.doors, point);
  showPoints();

  byId("download-case").href = address("case", wholeCase());
  byId("download-table").href = address("design", { ...wholeCase(), format: "csv" });
  byId("download-report").href = address("design", { ...wholeCase(), format: "html" });
}

function showPoints() {
  const { design } = answer;
  const row = (title, each, className) => each && {
    className,
    cells: [
      title, number(each.air_flow), salt(each.intrusion), percent(each.cut), number(each.power / 1000), number(each.kwh_per_year / 1000),
      number(each.salt_per_kwh), regimes[each.regime][0] + (each.is_checked ? "" : ", unchecked"),
    ],
  };
  const offer = (title, each) => row(element("button", { type: "button", className: "link", onclick: () => take(each) }, title), each);
  showTable("points", ["Scenario", "Free air, m³/s", "Salt, t/day", "Kept out", "Power, kW", "MWh a year", "kg a kWh", "Regime"], [
    row("This scenario", point, "current"),
    pinned && row(`Pinned: ${lockName(pinned.scenario)}`, pinned.point, "pinned"),
    design.order.air_flow > 0 && offer("To order", design.order.point),
    offer("No air", design.no_air),
    offer("Target, no margin", design.target?.least),
    offer("Optimum", design.optimum),
    offer("The given compressor", design.given_compressor?.best),
  ].filter(Boolean));
}

function take({ air_flow: airFlow }) {
  setAirFlow(airFlow);
  byId("slider").focus();
  announce("edit");
}
