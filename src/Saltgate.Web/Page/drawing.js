// The lock in plan and one door in section. Sizes are to scale. The flow is a sketch of the regime, and no computed field.
import { byId, colour, shape } from "./dom.js";
import { number } from "./format.js";

const wall = 5, tallestPlan = 70, tallestSection = 128;

const rect = (x, y, width, height, more) => shape("rect", { x, y, width, height, ...more });
const text = (words, x, y, anchor, style = "") => shape("text", { x, y, "text-anchor": anchor, class: style }, words);
const clamp = (value, least, most) => Math.min(most, Math.max(least, value));

/** A fixed scatter from 0 to 1, so that bubbles keep their places as the slider moves. */
const scatter = (index, salt) => Math.abs(Math.sin(index * 12.9898 + salt * 78.233) * 43758.5453) % 1;

export function drawLock(lock, doors, point) {
  const width = byId("drawing").clientWidth || 400;
  const plan = drawPlan(lock, doors, point, width);
  const section = drawSection(lock, doors === "lake" ? "lake" : "sea", point, width);
  const description = `A chamber ${number(lock.length, 4)} m long, ${number(lock.width, 4)} m wide and ${number(lock.depth, 4)} m deep`;
  byId("drawing").replaceChildren(shape("svg",
    { viewBox: `0 0 ${width} ${plan.height + section.height}`, role: "img", "aria-label": description },
    shape("g", {}, ...plan.shapes),
    shape("g", { transform: `translate(0 ${plan.height})` }, ...section.shapes)));
}

function drawPlan(lock, doors, point, width) {
  const scale = Math.min(0.76 * width / lock.length, tallestPlan / lock.width);
  const [length, across] = [lock.length * scale, lock.width * scale];
  const left = (width - length) / 2, right = left + length, top = 20 + wall, bottom = top + across, rule = bottom + wall + 9;
  const curtain = x => shape("path", {
    d: `M${x} ${top + 2}V${bottom}`, stroke: "#fff", "stroke-width": 2.6, "stroke-linecap": "round", "stroke-dasharray": "0 4.5",
  });

  // A screen at the door is drawn just clear of it.
  const outside = ({ screen_distance: distance }) => clamp(Math.abs(distance * scale) < 4 ? 4 : distance * scale, -length, left - 2);
  const blows = door => point.air_flow > 0 && [door, "both"].includes(doors);
  return {
    height: rule + 30,
    shapes: [
      text("Lake", 0, 12, "start"), text("Chamber, from above", width / 2, 12, "middle"), text("Sea", width, 12, "end"),
      rect(0, top - wall, width, across + 2 * wall, { class: "wall", rx: 2 }),
      rect(0, top - wall, left - 12, across + 2 * wall, { fill: colour("fresh") }),
      rect(right + 12, top - wall, left - 12, across + 2 * wall, { fill: colour("salt") }),
      rect(0, top, left, across, { fill: colour("fresh") }),
      rect(left, top, length, across, { fill: colour("brackish") }),
      rect(right, top, left, across, { fill: colour("salt") }),
      ...[left, right].map(x => rect(x - 1.5, top - wall, 3, across + 2 * wall, { class: "door" })),
      blows("lake") && curtain(left - outside(lock.lake_door)), blows("sea") && curtain(right + outside(lock.sea_door)),
      shape("path", { class: "measure", d: `M${left} ${rule - 3}v6m0 -3H${right}m0 -3v6` }),
      text(`${number(lock.length, 4)} m × ${number(lock.width, 4)} m`, width / 2, rule + 14, "middle"),
    ],
  };
}

/** The door is in the middle. The view widens to take in its screen. */
function drawSection(lock, door, point, width) {
  const { depth: deep, sill, screen_distance: distance } = lock[`${door}_door`], tide = door === "sea" ? lock.tidal_range : 0;
  const scale = Math.min(Math.min(tallestSection, width / 3.4) / deep, width / 2 / (Math.abs(distance) + 1.2 * deep));
  const depth = scale * deep, top = 20 + scale * tide / 2, floor = top + depth, gate = width / 2;
  const sparger = gate + scale * (door === "sea" ? distance : -distance), isOnSill = Math.abs(distance) < deep / 2;
  const screen = point[`${door}_door`], regime = screen?.regime ?? "open";
  const [freshSide, saltSide] = door === "sea" ? ["Chamber", "Sea"] : ["Lake", "Chamber"];
  const passing = clamp(screen?.density_current_factor ?? 1, 0, 1), mixing = screen ? clamp(screen.froude / 1.6, 0.1, 1) : 0.01;

  // Salt runs along the floor to the left, and fresh water along the surface to the right.
  const tongue = (side, from, fill) => {
    const run = side * gate * (0.35 + 0.55 * passing), thick = side * depth * 0.5 * passing;
    const d = `M${gate - side * gate} ${from}H${gate + run}q${-side * 4} ${0.85 * thick} ${-0.22 * run} ${0.85 * thick}`
      + `T${gate} ${from + thick}H${gate - side * gate}z`;
    return shape("path", { d, fill });
  };
  const stop = (offset, name) => shape("stop", { offset, "stop-color": colour(name) });
  const middle = regime === "curtain-driven" ? sparger / width : 0.5;
  const level = y => shape("path", { class: "tide", d: `M0 ${y}H${width}` });
  const notes = notesOn(lock, door), base = floor - (isOnSill ? scale * sill : 0), isTall = depth > 50;
  return {
    height: floor + wall + 18 * notes.length,
    shapes: [
      text(`The open ${door} door, flow sketched`, 0, 12, "start"), text(`${number(deep, 4)} m deep`, width, 12, "end"),
      shape("linearGradient", { id: "water" },
        stop(middle - mixing / 2, "fresh"), stop(middle, "brackish"), stop(middle + mixing / 2, "salt")),
      rect(0, top, width, depth, { fill: "url(#water)" }),
      regime !== "curtain-driven" && tongue(-1, floor, colour("salt")),
      regime === "open" && tongue(1, top, colour("fresh")),
      rect(0, floor, width, wall, { class: "wall" }),
      sill > 0 && rect(gate - depth / 2, floor - scale * sill, depth, scale * sill + 1, { id: "sill", class: "wall" }),
      ...(screen ? plume(screen.froude, sparger, base, base - top) : []),
      ...(tide > 0 ? [level(top - scale * tide / 2), level(top + scale * tide / 2)] : []),
      lock.flushing > 0 && isTall && shape("path", { class: "flushing", d: `M10 ${top + 0.55 * depth}h34m-7 -5l7 5l-7 5` }),
      isTall && text(freshSide, 8, floor - 9, "start", "on-light"), isTall && text(saltSide, width - 8, floor - 9, "end", "on-dark"),
      ...notes.map((note, line) => text(note, 0, floor + wall + 15 + 18 * line, "start")),
    ],
  };
}

function notesOn(lock, door) {
  const { sill, screen_distance: distance } = lock[`${door}_door`];
  return [
    [door === "sea" && lock.tidal_range > 0 && `Tide of ${number(lock.tidal_range)} m, dashed`, sill > 0 && `sill of ${number(sill)} m`],
    [
      distance !== 0 && `screen ${number(Math.abs(distance))} m ${distance > 0 ? "outside" : "inside"} the door`,
      lock.flushing > 0 && `flushing of ${number(lock.flushing)} m³/s`,
    ],
  ].map(parts => parts.filter(Boolean).join("; ").replace(/^./, letter => letter.toUpperCase())).filter(Boolean);
}

function plume(froude, gate, floor, depth) {
  const bubbles = Array.from({ length: Math.round(clamp(150 * froude ** 2, 8, 420)) }, (_, index) => {
    const rise = scatter(index, 1), spread = (scatter(index, 2) + scatter(index, 3) - 1) * (0.03 + 0.17 * rise + 0.25 * rise ** 12);
    return shape("circle", {
      cx: gate + spread * depth, cy: floor - 3 - rise * (depth - 6), r: 0.6 + rise * scatter(index, 4) * 1.3, fill: "#fff", opacity: 0.85,
    });
  });
  const cell = side => {
    const near = gate + side * 0.3 * depth, far = side * depth * clamp(0.25 + 0.6 * froude, 0.3, 1.15), turn = side * 0.2 * depth;
    const d = `M${near} ${floor - 0.4 * depth}V${floor - 0.62 * depth}q0 ${-0.22 * depth} ${turn} ${-0.22 * depth}h${far - 1.5 * turn}`
      + `c${2 * turn} 0 ${2 * turn} ${0.6 * depth} 0 ${0.6 * depth}H${near + turn}m${side * 6} -4l${-side * 6} 4l${side * 6} 4`;
    return shape("path", { d, class: "stir", opacity: clamp(0.7 * froude, 0.2, 0.8) });
  };
  return [cell(-1), cell(1), ...bubbles, rect(gate - 5, floor - 2, 10, 4, { id: "sparger", class: "door", rx: 2 })];
}
