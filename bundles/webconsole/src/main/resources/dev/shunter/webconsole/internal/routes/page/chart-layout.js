// Works out where everything in the chart goes: a bar for each copy if they are few, else cells.

import {list, percent, stretch, when} from './words.js';

/** @import {Activity, Axis, Copy} from './types.js' */

/**
 * Something to point at: one end of a copy, or a cell of the overview.
 * @typedef {object} Mark
 * @property {number} x
 * @property {number} y
 * @property {number} width
 * @property {number} height
 * @property {number} row
 * @property {() => string} describe
 * @property {{copy: Copy, sending: boolean}} [end]
 * @property {{column: number, busy: number}} [cell]
 */

/**
 * @typedef {object} Geometry
 * @property {Activity} activity
 * @property {number} left where the plot starts
 * @property {number} right
 * @property {number} top
 * @property {number} bottom
 * @property {(position: number) => number} x
 * @property {{y: number, height: number}[]} rows
 * @property {Map<string, number>} rowOf by the id of a disk
 * @property {Mark[][]} lines the marks, from top to bottom and from left to right
 */

export const LETTER_WIDTH = 6.6;
export const LONGEST_LABEL = 26;
const BOLD_LETTER_WIDTH = 7.5;
const AXIS_HEIGHT = 22;
const TEXT_HEIGHT = 13;
const WIDEST_ROUND = 320;

/**
 * @param {Copy} copy
 * @param {Axis} axis
 * @returns {[number, number]}
 */
export function extent(copy, axis) {
  return axis === 'time' ? [copy.start ?? 0, copy.end ?? 0] : [copy.round - 1, copy.round];
}

/** @param {string[]} disks of one row */
export function rowLabel(disks) {
  return disks.length === 1 ? disks[0] : `${disks[0]} +${disks.length - 1} more`;
}

/**
 * Gives each disk as many lanes as it has copies at once.
 * @param {Activity} activity
 * @param {Copy[]} copies in order of their start
 * @param {Map<string, number>} rowOf
 */
function lanesOf({rows, axis}, copies, rowOf) {
  /** @type {{free: number, ends: {copy: Copy, sending: boolean}[]}[][]} */
  const lanes = rows.map(() => []);
  for (const copy of copies) {
    const [start, end] = extent(copy, axis);
    for (const sending of [true, false]) {
      const own = lanes[rowOf.get(sending ? copy.from : copy.to) ?? -1];
      if (!own) continue;
      let lane = own.find(({free}) => free <= start + 1e-6);
      if (!lane) own.push(lane = {free: 0, ends: []});
      lane.free = end;
      lane.ends.push({copy, sending});
    }
  }
  return lanes;
}

/**
 * @param {Geometry} chart
 * @param {Copy[]} copies
 */
function placeBars(chart, copies) {
  const lanes = lanesOf(chart.activity, copies, chart.rowOf);
  const total = lanes.reduce((sum, own) => sum + Math.max(1, own.length), 0);
  const height = total <= 12 ? 30 : total <= 32 ? 20 : total <= 70 ? TEXT_HEIGHT : 7;
  const gap = total > lanes.length ? 4 : 0;
  lanes.forEach((own, row) => {
    own.forEach(({ends}, lane) => chart.lines.push(ends.map((end) => {
      const [from, to] = extent(end.copy, chart.activity.axis).map(chart.x);
      const {item, from: sender, to: receiver} = end.copy;
      const describe = () => `${item}: ${sender} → ${receiver}, ${when(end.copy)}`;
      const y = chart.bottom + lane * height;
      return {x: from, y, width: to - from, height, row, end, describe};
    })));
    const rowHeight = Math.max(TEXT_HEIGHT, Math.max(1, own.length) * height);
    chart.rows.push({y: chart.bottom, height: rowHeight});
    chart.bottom += rowHeight + gap;
  });
}

/** @param {Geometry} chart */
function placeCells(chart) {
  const {rows, axis, from, to, columnWidth, duplex, ofBandwidth} = chart.activity;
  const height = rows.length <= 24 ? 22 : TEXT_HEIGHT;
  rows.forEach(({disks, sending, receiving}, row) => {
    chart.lines.push(sending.map((out, column) => {
      const start = from + column * columnWidth;
      const end = Math.min(to, start + columnWidth);
      const taken = receiving[column];
      const busy = Math.min(1, duplex || ofBandwidth ? Math.max(out, taken) : out + taken);
      const describe = () => `${list(disks, 3)}, ${stretch(axis, start, end)}: ` +
        `${percent(out)} of ${ofBandwidth ? 'bandwidth' : 'streams'} sending, ${percent(taken)} receiving`;
      const [x, width] = [chart.x(start), chart.x(end) - chart.x(start)];
      return {x, y: chart.bottom, width, height, row, cell: {column, busy}, describe};
    }));
    chart.rows.push({y: chart.bottom, height});
    chart.bottom += height;
  });
}

/**
 * @param {Activity} activity
 * @param {number} width in pixels
 * @returns {Geometry}
 */
export function layOut(activity, width) {
  const {rows, axis, from, to, copies} = activity;
  const letters = Math.max('round'.length, ...rows.map(({disks}) => rowLabel(disks).length));
  const left = Math.min(LONGEST_LABEL, letters) * BOLD_LETTER_WIDTH + 12;
  const room = Math.max(left + 100, width - 2);
  const right = axis === 'rounds' ? Math.min(room, left + (to - from) * WIDEST_ROUND) : room;
  /** @type {Geometry} */
  const chart = {
    activity, left, right, top: AXIS_HEIGHT, bottom: AXIS_HEIGHT, rows: [], lines: [],
    x: (at) => left + Math.max(0, Math.min(1, (at - from) / (to - from))) * (right - left),
    rowOf: new Map(rows.flatMap(({disks}, row) => disks.map((id) => [id, row]))),
  };
  if (copies) placeBars(chart, copies);
  else placeCells(chart);
  return chart;
}
