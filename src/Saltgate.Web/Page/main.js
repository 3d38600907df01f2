import { get } from "./api.js";
import { byId } from "./dom.js";
import { startDesign } from "./design.js";
import { startForm } from "./form.js";
import { startLockages } from "./lockages.js";
import { startSimulate } from "./simulate.js";
import { announce, events, isTank, presets, recall, rememberNow, state, tasks } from "./state.js";

function showTask() {
  tasks.forEach(task => byId(task).hidden = task !== state.task);
  document.querySelectorAll("nav button").forEach(button => button.ariaCurrent = button.dataset.task === state.task ? "page" : null);
}

function followAddress() {
  recall();
  announce("task");
  announce("case");
}

// Charts are drawn on a canvas, which does not wait for a font.
const [listed] = await Promise.all([get("presets"), Promise.allSettled([...document.fonts].map(font => font.load()))]);
listed.sort((first, second) => isTank(first.values) - isTank(second.values)).forEach(preset => presets.set(preset.name, preset));

byId("columns").hidden = false;
events.addEventListener("task", showTask);
document.querySelectorAll("[data-task]").forEach(button => button.addEventListener("click", () => {
  state.task = button.dataset.task;
  rememberNow();
  announce("task");
}));
startForm();
startDesign();
startSimulate();
startLockages();
addEventListener("hashchange", followAddress);
followAddress();
