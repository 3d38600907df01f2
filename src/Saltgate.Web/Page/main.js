import { get } from "./api.js";
import { byId } from "./dom.js";
import { startDesign } from "./design.js";
import { startForm } from "./form.js";
import { startLockages } from "./lockages.js";
import { startSimulate } from "./simulate.js";
import { startSimulated } from "./simulated.js";
import { announce, blankLock, events, isTank, presets, recall, state, step, tasks } from "./state.js";

function showTask() {
  tasks.forEach(task => byId(task).hidden = task !== state.task);
  document.querySelectorAll("nav button").forEach(button => button.ariaCurrent = button.dataset.task === state.task ? "page" : null);
}

function followAddress() {
  recall();
  announce("task");
  announce("case");
}

/** From its bytes and before any chart: a canvas does not wait for a font, and neither does a Chromium that has none of its own. */
async function addFont(family, file, descriptors) {
  const bytes = await (await fetch(`/assets/${file}`)).arrayBuffer();
  document.fonts.add(await new FontFace(family, bytes, descriptors).load());
}

const fonts = Promise.allSettled([addFont("Inter", "Inter.woff2", { weight: "100 900" }), addFont("Signs", "DejaVuSans.ttf")]);
const [listed] = await Promise.all([get("presets"), fonts]);
listed.sort((first, second) => isTank(first.values) - isTank(second.values)).forEach(preset => presets.set(preset.name, preset));
presets.set(blankLock.name, blankLock);

byId("columns").hidden = false;
events.addEventListener("task", showTask);
document.querySelectorAll("[data-task]").forEach(button => button.addEventListener("click", () => {
  step({ task: button.dataset.task });
  announce("task");
}));
startForm();
startDesign();
startSimulated();
startSimulate();
startLockages();
addEventListener("hashchange", followAddress);
followAddress();
