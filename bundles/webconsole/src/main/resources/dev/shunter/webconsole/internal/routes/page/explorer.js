// Ties the chart to its filters, its zoom buttons and the table of steps.

import {loader} from './api.js';
import {Chart} from './chart.js';
import {button, byId, control, enable, swatch} from './dom.js';
import {Follower} from './journey.js';
import {stepTable} from './steps.js';
import {say, term} from './terms.js';
import {diskCount, into, moves} from './viewport.js';
import {count, number, stretch} from './words.js';

/** @import {Mark} from './chart-layout.js' */
/** @import {Activity, Job, Summary} from './types.js' */
/** @import {Viewport} from './viewport.js' */

/** @type {Job<Summary>} */
let plan;
/** @type {Activity} */
let shown;
/** @type {Viewport} */
let view = {};
/** @type {Viewport[]} */
let trail = [];
/** @type {Record<string, Viewport | undefined>} */
let possible = {};
/** @type {Map<string, HTMLElement>} */
const buttons = new Map();

const chart = new Chart(choose, {
  '+': () => go(possible['Zoom in']),
  '-': () => go(possible['Zoom out']),
  'Escape': back,
});
const follower = new Follower(chart, () => plan);
const listSteps = stepTable((item) => follower.follow(item));
const load = loader(byId('chart'), byId('activity-error'), draw);

function refresh() {
  const query = {
    axis: control('axis').value,
    order: control('order').value,
    match: control('disk-match').value.trim(),
    untouched: String(control('untouched').checked),
    ...view,
  };
  possible = {};
  listSteps(plan.id, query);
  return load(`jobs/${plan.id}/activity.json`, query);
}

/** @param {Viewport | undefined} next */
function go(next) {
  if (!next) return;
  trail.push(view);
  view = next;
  refresh();
}

function back() {
  if (follower.item !== undefined) return follower.follow(undefined);
  view = trail.pop() ?? {};
  refresh();
}

/** @param {Mark} mark */
function choose({end, cell, row}) {
  if (end) follower.follow(end.copy.item === follower.item ? undefined : end.copy.item);
  if (cell) go(into(view, shown, row, cell.column));
}

/** @param {Activity} activity */
function describe(activity) {
  const {axis, from, to, first, matching, rows, copyCount} = activity;
  const disks = diskCount(activity);
  const all = plan.result.disks;
  const which = disks === matching
    ? `${disks < all ? `${number(disks)} of ` : ''}${count(all, term('disk'))}`
    : say`Disks ${number(first + 1)} to ${number(first + disks)} of ${number(matching)}`;
  const grouped = rows.length < disks ? `, ${rows[0].disks.length} to a row` : '';
  const span = to > from ? `${stretch(axis, from, to)}; ` : '';
  return `${which}${grouped}; ${span}${count(copyCount, 'copy', 'copies')}.`;
}

/** @param {Activity} activity */
function draw(activity) {
  shown = activity;
  chart.show(activity, plan.result.bottleneck?.id);
  byId('extent').textContent = describe(activity);
  byId('legend').replaceChildren(...(activity.copies
    ? [swatch('send', 'sends'), swatch('receive', 'receives'), swatch('idle', 'idle')]
    : [`${activity.ofBandwidth ? 'Bandwidth' : 'Streams'} in use, up to:`,
      ...[1, 2, 3, 4, 5].map((n) => swatch(`busy-${n}`, `${n * 20}%`))]));
  possible = moves(view, activity);
  for (const [label, next] of Object.entries(possible)) {
    const element = buttons.get(label) ?? button('', () => go(possible[label]));
    if (!buttons.has(label)) byId('moves').append(element);
    buttons.set(label, element);
    element.textContent = term(label);
    enable(element, Boolean(next));
    element.hidden = label.endsWith('disks') && diskCount(activity) === activity.matching;
  }
}

/** @param {Viewport} kept the part of the view that still has a meaning */
function restart(kept) {
  view = kept;
  trail = [];
  return refresh();
}

control('axis').addEventListener('change', () => restart({first: view.first, count: view.count}));
control('order').addEventListener('change', () => restart({from: view.from, to: view.to}));
for (const id of ['disk-match', 'untouched']) {
  control(id).addEventListener('input', () => restart({from: view.from, to: view.to}));
}

/** @param {Job<Summary>} job */
export function explore(job) {
  plan = job;
  const timed = job.result.seconds !== undefined;
  control('axis').value = timed ? 'time' : 'rounds';
  control('axis').closest('label')?.toggleAttribute('hidden', !timed);
  control('disk-match').value = '';
  control('untouched').closest('label')?.toggleAttribute('hidden', job.result.untouchedDisks === 0);
  byId('item-ids').replaceChildren();
  follower.follow(undefined);
  return restart({});
}
