// The part of a plan that the chart shows, and the moves from one part to another.

/** @import {Activity, Axis} from './types.js' */

/**
 * Whatever is left out reaches as far as the plan does.
 * @typedef {{from?: number, to?: number, first?: number, count?: number}} Viewport
 */

/** @type {Record<Axis, number>} */
const NARROWEST = {rounds: 1, time: 0.001};

/** So few rounds are legible side by side, and need no zoom. */
const FEW_ROUNDS = 30;

/**
 * @param {Activity} shown
 * @param {number} centre
 * @param {number} wanted the width
 */
function around({axis, length}, centre, wanted) {
  const whole = axis === 'rounds' ? Math.round : Number;
  const width = Math.max(NARROWEST[axis], whole(wanted));
  if (width >= length) return {from: undefined, to: undefined};
  const from = Math.max(0, whole(centre - width / 2));
  return from + width >= length ? {from: length - width, to: undefined} : {from, to: from + width};
}

/** @param {Activity} shown */
export function diskCount(shown) {
  return shown.rows.reduce((sum, row) => sum + row.disks.length, 0);
}

/**
 * Returns the buttons' moves by label; one that leads nowhere is undefined.
 * @param {Viewport} view
 * @param {Activity} shown
 * @returns {Record<string, Viewport | undefined>}
 */
export function moves(view, shown) {
  const {axis, from, to, length, first, matching} = shown;
  const width = to - from;
  const centre = from + width / 2;
  const disks = diskCount(shown);
  /** @type {(possible: boolean, change: Viewport) => Viewport | undefined} */
  const move = (possible, change) => (possible ? {...view, ...change} : undefined);
  const step = Math.max(NARROWEST[axis], width * 0.75);
  return {
    'Earlier': move(from > 0, around(shown, centre - step, width)),
    'Later': move(to < length, around(shown, centre + step, width)),
    'Zoom in': move(width > NARROWEST[axis] * 1.5, around(shown, centre, width / 2)),
    'Zoom out': move(width < length, around(shown, centre, width * 2)),
    'Previous disks': move(first > 0, {first: Math.max(0, first - (view.count ?? disks))}),
    'Next disks': move(first + disks < matching, {first: first + disks}),
    'Show all': width < length || disks < matching ? {} : undefined,
  };
}

/**
 * Returns the view into one cell of the overview: its disks, and the stretch around it.
 * @param {Viewport} view
 * @param {Activity} shown
 * @param {number} row
 * @param {number} column
 * @returns {Viewport}
 */
export function into(view, shown, row, column) {
  const perRow = shown.rows[0].disks.length;
  const width = shown.to - shown.from;
  const disks = perRow > 1 ? {first: shown.first + row * perRow, count: perRow} : {};
  const least = shown.axis === 'rounds' && perRow > 1 ? Math.min(width, FEW_ROUNDS) : 0;
  const centre = shown.from + (column + 0.5) * shown.columnWidth;
  const next = {...view, ...disks, ...around(shown, centre, Math.max(least, width / 8))};
  const stuck = perRow === 1 && width <= NARROWEST[shown.axis];
  return stuck ? {...next, first: shown.first + row, count: 1} : next;
}
