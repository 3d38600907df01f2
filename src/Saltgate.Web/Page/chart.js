// uPlot in the page's style.
import { byId, colour, element } from "./dom.js";
import { number } from "./format.js";

const font = (size, weight = 400) => `${weight} ${size}px Inter, Signs, sans-serif`;

export const translucent = (name, opacity) => colour(name) + Math.round(255 * opacity).toString(16).padStart(2, "0");

export const line = (name, more = {}) => ({ stroke: colour(name), width: 2, pxAlign: 0, spanGaps: true, points: { show: false }, ...more });

/** One of the two edges of a band. */
export const edge = () => ({ stroke: "transparent", width: 0, pxAlign: 0, spanGaps: true, points: { show: false } });

export const axis = (more = {}) => ({
  stroke: colour("soft"),
  font: font(11.5),
  labelFont: font(12),
  grid: { stroke: "#edf1f4", width: 1 },
  ticks: { show: false },
  values: (_, ticks) => ticks.map(tick => number(tick, 5)),
  ...more,
});

/** A chart that keeps to the size of its place on the page. */
export function createChart(id, options) {
  const place = byId(id), size = () => ({ width: place.clientWidth || 600, height: place.clientHeight || 250 });
  const chart = new uPlot(
    { ...size(), legend: { show: false }, cursor: { show: false }, padding: [10, 14, 0, 0], ...options },
    options.series.map(() => []), place);
  new ResizeObserver(() => place.clientWidth && chart.setSize(size())).observe(place);
  return chart;
}

/** Each entry is [label, colour, whether it is an area]. */
export function showKey(id, entries) {
  byId(id).replaceChildren(...entries.filter(Boolean).map(([label, paint, isArea]) => {
    const swatch = element("i", { className: isArea ? "area" : "" });
    swatch.style.setProperty("--colour", paint);
    return element("li", {}, swatch, label);
  }));
}

/** Draws marks on a chart, at positions in its own units. */
export function pen(chart) {
  const { ctx, bbox } = chart, ratio = uPlot.pxRatio;
  const x = value => chart.valToPos(value, "x", true), y = value => chart.valToPos(value, "y", true);
  const drawn = draw => (...values) => {
    ctx.save();
    ctx.beginPath();
    ctx.setLineDash([]);
    draw(...values);
    ctx.restore();
  };
  const dashes = (paint, from, to) => {
    Object.assign(ctx, { strokeStyle: paint, lineWidth: ratio });
    ctx.setLineDash([4 * ratio, 4 * ratio]);
    ctx.moveTo(...from);
    ctx.lineTo(...to);
    ctx.stroke();
  };
  return {
    dot: drawn((atX, atY, fill, outline, radius) => {
      Object.assign(ctx, { fillStyle: fill, strokeStyle: outline, lineWidth: 2 * ratio });
      ctx.arc(x(atX), y(atY), radius * ratio, 0, 2 * Math.PI);
      ctx.fill();
      ctx.stroke();
    }),
    text: drawn((words, atX, atY, paint, textAlign, right, down) => {
      Object.assign(ctx, { fillStyle: paint, font: font(11.5 * ratio, 500), textAlign, textBaseline: "middle" });
      ctx.fillText(words, x(atX) + right * ratio, y(atY) + down * ratio);
    }),
    level: drawn((atY, paint) => dashes(paint, [bbox.left, y(atY)], [bbox.left + bbox.width, y(atY)])),
    upright: drawn((atX, paint) => dashes(paint, [x(atX), bbox.top], [x(atX), bbox.top + bbox.height])),
    /** A stretch of the x axis, from the bottom up to a height in pixels or else to the top. */
    shade: drawn((from, to, paint, height = bbox.height / ratio) => {
      const [left, right] = [Math.round(x(from)), Math.round(x(to))];
      ctx.fillStyle = paint;
      ctx.fillRect(left, bbox.top + bbox.height, right - left, -height * ratio);
    }),
  };
}
