// Draws a laid-out chart as SVG.

import {LETTER_WIDTH, LONGEST_LABEL, extent, rowLabel} from './chart-layout.js';
import {svg} from './dom.js';
import {clock, list, number, shorten} from './words.js';

/** @import {Geometry, Mark} from './chart-layout.js' */
/** @import {Copy} from './types.js' */

const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21600, 43200];
const DAY = 86400;
const SHADES = 5;

/** @param {number} least */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** @param {Geometry} chart */
function ticks({activity: {axis, from, to}, left, right, x}) {
  const spacing = axis === 'time' ? 110 : 22 + number(to).length * LETTER_WIDTH;
  const least = ((to - from) * spacing) / (right - left);
  let step = roundStep(axis === 'rounds' ? Math.max(1, least) : least);
  if (axis === 'time' && least >= 1) {
    step = CLOCK_STEPS.find((seconds) => seconds >= least) ?? DAY * roundStep(Math.max(1, least / DAY));
  }
  const found = [];
  for (let count = Math.ceil(from / step); count * step <= to; count++) {
    const at = count * step;
    if (axis === 'time') found.push({x: x(at), label: clock(at, step < 1 ? 3 : 0)});
    else if (at > from) found.push({x: x(at - 0.5), label: number(at)});
  }
  return found;
}

/** @param {Geometry} chart */
function drawAxis(chart) {
  const timed = chart.activity.axis === 'time';
  const group = svg('g', {class: 'axis'});
  if (!timed) group.append(svg('text', {x: chart.left - 8, y: 12, 'text-anchor': 'end'}, 'round'));
  for (const {x, label} of ticks(chart)) {
    const half = (label.length * LETTER_WIDTH) / 2;
    group.append(
      svg('line', {x1: x, x2: x, y1: chart.top - 6, y2: chart.top - 1}),
      svg('text', {x: Math.min(x, chart.right - half), y: 12, 'text-anchor': 'middle'}, label));
  }
  return group;
}

/**
 * @param {Geometry} chart
 * @param {string | undefined} bottleneck
 */
function drawRows({activity, rows, left, right}, bottleneck) {
  return svg('g', {}, ...rows.map(({y, height}, row) => {
    const {disks} = activity.rows[row];
    const kind = bottleneck !== undefined && disks.includes(bottleneck) ? 'disk bottleneck' : 'disk';
    return svg('g', {class: kind},
      svg('rect', {class: 'idle', x: left, y, width: right - left, height: height - 1}),
      svg('text', {x: left - 8, y: y + height / 2 + 3.5, 'text-anchor': 'end'},
        shorten(rowLabel(disks), LONGEST_LABEL)),
      svg('title', {}, list(disks, 8)));
  }));
}

/**
 * Returns the most telling label that fits a bar.
 * @param {Copy} copy
 * @param {boolean} sending
 * @param {number} letters
 */
function barLabel({item, from, to}, sending, letters) {
  const full = sending ? `${item} → ${to}` : `${item} ← ${from}`;
  if (full.length <= letters) return full;
  return item.length <= letters || letters >= 10 ? shorten(item, letters) : '';
}

/** @param {Mark} mark */
function drawMark({x, y, width, height, end, cell}) {
  if (!end) {
    const shade = Math.ceil((cell?.busy ?? 0) * SHADES - 1e-9);
    return shade > 0 && svg('rect', {class: `cell busy-${shade}`, x, y, width, height: height - 1});
  }
  const label = height > 12 && barLabel(end.copy, end.sending, Math.floor((width - 6) / LETTER_WIDTH));
  const drawn = Math.max(1, width > 3 ? width - 1 : width);
  return svg('g', {class: end.sending ? 'send' : 'receive', 'data-item': end.copy.item},
    svg('rect', {x, y, width: drawn, height: height - 1, rx: 2}),
    label && svg('text', {x: x + width / 2, y: y + height / 2 + 3.3, 'text-anchor': 'middle'}, label));
}

/**
 * @param {Geometry} chart
 * @param {string | undefined} bottleneck
 */
export function drawChart(chart, bottleneck) {
  const head = svg('marker',
    {id: 'arrow-head', viewBox: '0 0 8 8', refX: 7, refY: 4, markerWidth: 5, markerHeight: 5, orient: 'auto'},
    svg('path', {d: 'M0 0L8 4L0 8z'}));
  return svg('svg', {width: chart.right + 1, height: chart.bottom + 2, 'aria-hidden': 'true'},
    svg('defs', {}, head),
    drawAxis(chart),
    drawRows(chart, bottleneck),
    svg('g', {class: 'marks'}, ...chart.lines.flat().map(drawMark)));
}

/**
 * Returns where one end of a copy is drawn, even in an overview; nothing if its disk is not shown.
 * @param {Geometry} chart
 * @param {Mark[]} bars of the copy's item
 * @param {Copy} copy
 * @param {boolean} sending
 * @returns {Mark | undefined}
 */
function endOf(chart, bars, copy, sending) {
  const row = chart.rowOf.get(sending ? copy.from : copy.to);
  if (row === undefined) return undefined;
  const bar = bars.find(({end}) =>
    end?.sending === sending && end.copy.to === copy.to && end.copy.round === copy.round);
  const [from, to] = extent(copy, chart.activity.axis).map(chart.x);
  const width = Math.max(8, to - from);
  const x = Math.min(chart.right - width, (from + to - width) / 2);
  return bar ?? {...chart.rows[row], x, width, row, end: {copy, sending}, describe: () => ''};
}

/**
 * Draws one item's copies on top of the chart, with an arrow from each sender to its receiver.
 * @param {Geometry} chart
 * @param {Copy[]} copies
 */
export function drawTrace(chart, copies) {
  const {axis, from, to} = chart.activity;
  const bars = chart.lines.flat().filter(({end}) => end && end.copy.item === copies[0]?.item);
  const ends = svg('g');
  const arrows = svg('g');
  for (const copy of copies) {
    const [start, end] = extent(copy, axis);
    if (start >= to || end <= from) continue;
    const [sender, receiver] = [true, false].map((sending) => endOf(chart, bars, copy, sending));
    for (const mark of [sender, receiver]) ends.append((mark && drawMark(mark)) || '');
    if (sender && receiver && sender.y !== receiver.y) {
      const x = sender.x + Math.min(sender.width / 2, 9);
      const [y1, y2] = [sender, receiver].map(({y, height}) => y + height / 2);
      arrows.append(svg('line', {class: 'arrow', x1: x, x2: x, y1, y2, 'marker-end': 'url(#arrow-head)'}));
    }
  }
  return svg('g', {class: 'trace'}, ends, arrows);
}
