// Space against capacity: the fullest disks one by one, and the spread of all if they are many.

import {loader} from './api.js';
import {byId, control, html, swatch, table} from './dom.js';
import {pager} from './pager.js';
import {peak} from './summary.js';
import {term} from './terms.js';
import {count, number, space} from './words.js';

/** @import {DiskPage, DiskRow, Job, Spread, Summary} from './types.js' */

const PAGE = 12;
const MOMENTS = /** @type {const} */ (['before', 'peak', 'after']);
const TITLES = {before: 'Before', peak: 'At each disk’s peak', after: 'After'};

/** @type {Job<Summary>} */
let plan;

/**
 * @param {string} kind
 * @param {'width' | 'height' | 'left'} property
 * @param {number} share
 */
function part(kind, property, share) {
  const element = html('i', {class: kind});
  element.style[property] = `${share * 100}%`;
  return element;
}

/**
 * A disk with a capacity fills the width with it; the others share one scale.
 * @param {DiskRow} disk
 * @param {number} most
 */
function gauge(disk, most) {
  const scale = Math.max(1, disk.peak, disk.capacity ?? most);
  return html('td', {class: 'wide'}, html('div', {'class': 'gauge', 'aria-hidden': 'true'},
    part('peak', 'width', disk.peak / scale),
    part('before', 'width', disk.before / scale),
    part('after', 'width', disk.after / scale),
    disk.capacity !== undefined && part('capacity', 'left', disk.capacity / scale)));
}

/**
 * @param {Spread} spread
 * @param {typeof MOMENTS[number]} moment
 */
function histogram(spread, moment) {
  const tallest = Math.max(1, ...MOMENTS.flatMap((other) => spread[other]));
  const over = MOMENTS.some((other) => spread[other][10] > 0);
  /** @param {number} tenth */
  const edge = (tenth) =>
    spread.ofCapacity ? `${tenth * 10}%` : space((spread.most * tenth) / 10, plan.result.unit);
  const columns = spread[moment].slice(0, over ? 11 : 10).map((disks, tenth) => {
    const range = tenth === 10 ? 'over capacity' : `${edge(tenth)} to ${edge(tenth + 1)}`;
    const label = `${range}: ${count(disks, term('disk'))}`;
    return html('div', {'title': label, 'role': 'img', 'aria-label': label},
      disks > 0 && number(disks),
      disks > 0 && part(tenth === 10 ? 'over' : moment, 'height', (0.8 * disks) / tallest));
  });
  return html('figure', {},
    html('figcaption', {}, term(TITLES[moment]), html('span', {class: 'hint'}, term(' disks by space in use'))),
    html('div', {class: 'histogram'}, ...columns),
    html('div', {class: over ? 'scale hint short' : 'scale hint'},
      ...[0, 5, 10].map((tenth) => html('span', {}, edge(tenth)))));
}

/** @param {DiskPage} page */
function draw({disks, first, matching, spread}) {
  const {unit} = plan.result;
  /** @param {number} value */
  const amount = (value) => (unit === 'items' ? number(value) : space(value, unit));
  const limited = disks.some(({capacity}) => capacity !== undefined);
  const rows = disks.map((disk) => [
    disk.id,
    gauge(disk, spread.most),
    ...MOMENTS.map((moment) => amount(disk[moment])),
    ...(disk.capacity === undefined ? [] : [amount(disk.capacity), peak(disk, unit)]),
  ]);
  const headings = ['Disk', unit === 'items' ? 'Items' : 'Space', '>Before', '>Peak', '>After'].map(term);
  byId('spread').replaceChildren(
    ...(matching > PAGE ? MOMENTS.map((moment) => histogram(spread, moment)) : []));
  byId('space-rows').replaceChildren(...(rows.length ? [
    html('div', {class: 'group'},
      'Fullest first, run round by round.',
      ...MOMENTS.map((moment) => swatch(moment, moment)),
      limited && swatch('capacity', 'capacity')),
    table(limited ? [...headings, '>Capacity', '>Peak fill'] : headings, rows),
  ] : [html('p', {class: 'empty'}, term('No disk matches.'))]));
  showPosition(first, matching);
}

const load = loader(byId('space'), byId('space-error'), draw);
const showPosition = pager(byId('space-pager'), PAGE, turn);

/** @param {number} first */
function turn(first) {
  const match = control('space-match').value.trim();
  return load(`jobs/${plan.id}/disks.json`, {order: 'fullest', match, first, count: PAGE});
}
control('space-match').addEventListener('input', () => turn(0));

/** @param {Job<Summary>} job */
export function showSpace(job) {
  plan = job;
  control('space-match').value = '';
  return turn(0);
}
