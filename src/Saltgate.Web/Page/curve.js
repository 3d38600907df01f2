// Salt against air flow, with the slider as its axis.
import { axis, createChart, edge, line, pen, showKey, translucent } from "./chart.js";
import { byId, colour } from "./dom.js";
import { tonnesADay } from "./format.js";

const thumbRadius = 8;

let chart, design, point, pinned;

/** The air flow at the end of the axis. */
export const reach = () => Math.max(design.curve.at(-1).air_flow, pinned?.point.air_flow ?? 0) || 1;

export function showCurve(newDesign, newPoint, newPinned) {
  [design, point, pinned] = [newDesign, newPoint, newPinned];
  chart ??= create();
  const columns = (curve, ...names) => [curve.map(each => each.air_flow), ...names.map(name => curve.map(each => tonnesADay(each[name])))];
  chart.setData(uPlot.join([
    columns(design.curve, "intrusion_high", "intrusion_low", "intrusion"), columns(pinned?.design.curve ?? [], "intrusion"),
  ]));
  showKey("curve-key", [
    ["Error band", translucent("accent", 0.16), true],
    design.curve.slice(1).some(each => each.is_checked) && ["Checked range", translucent("good", 0.45)],
    design.curve.some(each => !each.is_checked) && ["Unchecked", translucent("pinned", 0.12), true],
    pinned && ["Pinned", colour("pinned")],
  ]);
}

export function movePoint(newPoint) {
  point = newPoint;
  chart.redraw(false);
}

function create() {
  return createChart("curve", {
    scales: { x: { time: false, range: () => [0, reach()] }, y: { range: (_, least, most) => [0, 1.04 * most || 1] } },
    axes: [axis({ size: 24 }), axis({ size: 56 })],
    series: [{}, edge(), edge(), line("accent", { width: 2.5 }), line("pinned", { width: 1.5, dash: [6, 4] })],
    bands: [{ series: [1, 2], fill: translucent("accent", 0.13) }],
    hooks: { drawAxes: [markRange], draw: [drawMarks, alignSlider] },
  });
}

function markRange(plot) {
  const draw = pen(plot);
  design.curve.slice(1).forEach((each, before) => {
    if (each.is_checked) draw.shade(design.curve[before].air_flow, each.air_flow, translucent("good", 0.45), 3);
    else draw.shade(design.curve[before].air_flow, each.air_flow, translucent("pinned", 0.08));
  });
}

function drawMarks(plot) {
  const draw = pen(plot), at = each => [each.air_flow, tonnesADay(each.intrusion)];
  if (design.target && tonnesADay(design.target.intrusion) < plot.scales.y.max) {
    draw.level(tonnesADay(design.target.intrusion), colour("good"));
    draw.text("Target", 0, tonnesADay(design.target.intrusion), colour("good"), "left", 6, 11);
  }
  draw.upright(design.optimum.air_flow, colour("plain"));
  draw.text("Optimum", design.optimum.air_flow, plot.scales.y.max, colour("soft"), "left", 6, 8);
  draw.dot(...at(design.optimum), "#fff", colour("accent"), 3.5);
  if (pinned) draw.dot(...at(pinned.point), colour("pinned"), "#fff", 6);
  draw.dot(...at(point), colour("accent"), "#fff", 7);
}

function alignSlider(plot) {
  const [left, width] = [plot.bbox.left / uPlot.pxRatio, plot.bbox.width / uPlot.pxRatio];
  Object.assign(byId("slider-row").style, { marginLeft: `${left - thumbRadius}px`, width: `${width + 2 * thumbRadius}px` });
}
