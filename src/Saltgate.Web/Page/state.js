// The page's state, and its copy in the address. A scenario is a preset's name and a case's values, as typed.

export const tasks = ["design", "simulate", "lockages"];

export const presets = new Map();

export const state = { task: tasks[0], preset: "", values: {}, pin: null, run: null, suggestedAirFlow: null, inUse: {} };

const essentials = ["lock.length", "lock.width", "lock.depth", "operation.salinity_lake", "operation.salinity_sea", "operation.num_cycles"];

export const blankLock = { name: "blank", values: Object.fromEntries(essentials.map(key => [key, ""])) };

export const isUnfinished = ({ preset, values }) => preset === blankLock.name && essentials.some(key => !values[key]?.trim());

/** Tells of "edit" when a value changes, "case" when all are replaced, and "solved" when the design has caught up. */
export const events = new EventTarget();

export const announce = name => events.dispatchEvent(new Event(name));

/** The other ways in which a case can give its screens. */
const otherScreens = /^(curtains|curtain\.froude|operation\.(air_flow_|density_current_factor_).*)$/;

/** Typing over one of these makes a preset another lock. */
const chamberSize = /^(lock\.(length|width|depth)|operation\.lock_(length|width|bottom))$/;

/** What a preset has chosen for its own size and water. */
const ofItsOwnLock = /^(curtain\.air_flow|design\.seasons|run\..*|output\..*)$/;

const ofItsOwnWater = /^design\.seasons$/, water = /^(water\.|operation\.salinity_)/;

export const lockName = scenario => scenario.values["lock.name"]?.trim() || "Your lock";

export const isTank = values => ("water.fresh_density" in values || "water.salt_density" in values) && !values["operation.num_cycles"];

export const hasAirFlow = values => Object.keys(values).some(key => values[key] && (key === "curtain.air_flow" || otherScreens.test(key)));

export function edit(key, value) {
  state.values[key] = value;
  if (key === "curtain.air_flow")
    Object.keys(state.values).filter(each => otherScreens.test(each)).forEach(each => delete state.values[each]);

  // The chamber and approach of [lock] belong to the old length.
  if (key === "operation.lock_length" && state.values["lock.fresh_length"])
    state.values["lock.fresh_length"] = state.values["lock.length"] = "";
  if (key === "operation.open_time" && value) state.values["operation.calibration_coefficient"] = "";
  if (key === "operation.calibration_coefficient" && value) state.values["operation.open_time"] = "";
  if (chamberSize.test(key) && !isTank(state.values)) dropFromPreset(ofItsOwnLock);
  if (water.test(key)) dropFromPreset(ofItsOwnWater);
  remember();
}

/** Values that the user has changed stay. */
function dropFromPreset(keys) {
  for (const [key, value] of Object.entries(presets.get(state.preset)?.values ?? {}))
    if (keys.test(key) && state.values[key] === value) state.values[key] = "";
}

/** A change that the browser's Back undoes. */
export function step(changes) {
  rememberNow();
  const before = location.hash;
  Object.assign(state, changes);
  if (addressOfState() !== before) history.pushState(null, "", addressOfState());
}

/** Gives back the scenario that it replaces, if that held anything of the user's own. */
export function replaceCase(preset, values) {
  const replaced = { preset: state.preset, values: state.values };
  step({ preset, values: { ...values }, suggestedAirFlow: null, inUse: {} });
  announce("case");
  return encode(replaced).size > 1 ? replaced : null;
}

/** The case with the design's air flow where it has none of its own. */
export function wholeCase() {
  const values = { ...state.values };
  if (!hasAirFlow(values) && state.suggestedAirFlow) values["curtain.air_flow"] = state.suggestedAirFlow;
  return values;
}

function encode({ preset, values }) {
  const base = presets.get(preset)?.values ?? {};
  const changed = Object.keys({ ...base, ...values }).filter(key => (values[key] ?? "") !== (base[key] ?? ""));
  return new URLSearchParams([["preset", preset], ...changed.map(key => [key, values[key] ?? ""])]);
}

function decode(parameters) {
  const preset = parameters.get("preset") ?? [...presets.keys()][0];
  const changed = Object.fromEntries([...parameters].filter(([key]) => key.includes(".") || key === "curtains"));
  return { preset, values: { ...presets.get(preset)?.values, ...changed } };
}

let pending;

/** Browsers ration changes of the address, and a moving slider would use them up. */
export function remember() {
  clearTimeout(pending);
  pending = setTimeout(rememberNow, 200);
}

export function rememberNow() {
  clearTimeout(pending);
  history.replaceState(null, "", addressOfState());
}

function addressOfState() {
  const parameters = encode(state);
  if (state.pin) parameters.set("pin", encode(state.pin));
  if (state.task !== tasks[0]) parameters.set("task", state.task);
  if (state.run) parameters.set("run", state.run);
  return `#${parameters}`;
}

export function recall() {
  clearTimeout(pending);
  const parameters = new URLSearchParams(location.hash.slice(1));
  Object.assign(state, decode(parameters), {
    task: tasks.find(task => task === parameters.get("task")) ?? tasks[0],
    pin: parameters.has("pin") ? decode(new URLSearchParams(parameters.get("pin"))) : null,
    run: parameters.get("run"),
    suggestedAirFlow: null,
    inUse: {},
  });
}
