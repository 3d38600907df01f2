// The design by simulation. The server works on it, and the page only looks on, so a reload loses nothing.
import { address, get, oneAtATime, post, send } from "./api.js";
import { part, say, showTable } from "./dom.js";
import { duration, unbroken } from "./format.js";
import { events, state } from "./state.js";

const route = "design/simulation", pauseBetweenLooks = 1000;
const invitation = "This simulates your own lock at each screen and over the tide, and checks the figures above. It takes some minutes.";

/**
 * @typedef {{runs_done: number, runs: number, fraction: number, seconds_left: number}} Progress
 * @typedef {{verdict: string, headings: string[], rows: string[][], note: string}} Words
 * @typedef {{status: string, progress?: Progress, failure?: string, words?: Words}} Job
 */

/** @type {number | undefined} */
let timer;

/** The search finds its own air flow, so moving the slider leaves its answer standing. */
const question = () => ({ ...state.values, "curtain.air_flow": "", "curtain.air_flow_basis": "" });

export function startSimulated() {
  events.addEventListener("solved", look);
  part("simulated-start").addEventListener("click", () => act(() => post(route, question())));
  part("simulated-stop").addEventListener("click", () => act(() => send(`${route}/cancel`, {}, { method: "POST" })));
}

/** @param {() => Promise<unknown>} action */
const act = action => action().then(look, refusal => say("simulated-problem", refusal.message));

const look = oneAtATime(async () => {
  clearTimeout(timer);
  if (part("design-result").hidden || part("design-result").inert) return;
  const job = await get(route, question()).catch(refusal => ({ status: "failed", failure: refusal.message }));
  show(job);
  if (job.progress) timer = setTimeout(look, pauseBetweenLooks);
});

/** @param {Job} job */
function show({ status, progress, failure, words }) {
  part("simulated").dataset.status = status;
  part("simulated-status").textContent = describe(status, progress);
  Object.assign(part("simulated-progress"), { hidden: !progress, value: progress?.fraction ?? 0 });
  say("simulated-start", progress || words ? null : status === "interrupted" ? "Resume" : "Start");
  Object.assign(part("simulated-report"), { hidden: !words, href: address(route, { ...question(), format: "html" }) });
  part("simulated-stop").hidden = !progress;
  say("simulated-problem", failure);
  say("simulated-verdict", words && unbroken(words.verdict));
  say("simulated-note", words ? words.note : invitation);
  part("simulated-openings").hidden = !words?.rows.length;
  if (words) showTable("simulated-openings", words.headings, words.rows.map(cells => ({ cells })));
}

/**
 * @param {string} status
 * @param {Progress} [progress]
 */
function describe(status, progress) {
  if (!progress) return status === "interrupted" ? "Stopped" : "";
  const work = `${progress.runs_done} of ${progress.runs} runs, about ${duration(Math.ceil(progress.seconds_left), 2)} left`;
  return status === "busy" ? `At work on another case: ${work}` : work;
}
