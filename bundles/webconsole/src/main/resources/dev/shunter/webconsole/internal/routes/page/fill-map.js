// A tile for each disk that shows how full it is, in a box for each failure domain.

import {html} from './dom.js';
import {say, term} from './terms.js';
import {count, percent, space} from './words.js';

/** @import {Fill, FillRow} from './types.js' */

/** Beyond this many disks, a box gets its tiles only when it is opened. */
const MOST_AT_ONCE = 400;

/** @param {FillRow[]} disks */
function total(disks) {
  const used = disks.reduce((sum, disk) => sum + disk.used, 0);
  const known = disks.every(({capacity}) => capacity !== undefined);
  return {used, capacity: known ? disks.reduce((sum, {capacity = 0}) => sum + capacity, 0) : undefined};
}

/**
 * @param {{used: number, capacity?: number}} fill
 * @param {Fill['unit']} unit
 */
function amount({used, capacity}, unit) {
  return capacity ? `${space(used, unit)}, ${percent(used / capacity)}` : space(used, unit);
}

/**
 * Returns the space that fills the tile of a disk without a capacity.
 * @param {...Fill} layouts that are to be compared
 */
export function scaleOf(...layouts) {
  return layouts.flatMap(({disks}) => disks).reduce((most, {used}) => Math.max(most, used), 1);
}

/**
 * @param {Fill} layout
 * @param {string | undefined} label the failure domain
 * @param {number} scale
 * @param {(disk: FillRow) => HTMLElement} frame makes a disk's empty tile
 */
export function fillMap({disks, unit}, label, scale, frame = () => html('div')) {
  /** @param {FillRow} disk */
  const tile = (disk) => {
    const share = disk.used / (disk.capacity ?? scale) || 0;
    const level = html('i', {class: share > 1 ? 'over' : undefined});
    level.style.width = `${Math.min(1, share) * 100}%`;
    const element = frame(disk);
    element.classList.add('tile');
    element.title = `${disk.id}: ${count(disk.copies, 'copy', 'copies')}` +
      (disk.capacity === undefined ? '' : `, with room for ${space(disk.capacity, unit)}`);
    element.append(
      html('b', {}, disk.id, disk.state !== 'up' && html('em', {}, ` ${disk.state}`)),
      html('span', {class: 'level'}, level),
      html('span', {class: 'hint'}, amount(disk, unit)));
    return element;
  };
  const domains = Map.groupBy(disks, ({labels}) => (label ? labels[label] : undefined));
  const name = (/** @type {string | undefined} */ value) =>
    (value !== undefined ? `${label} ${value}` : label ? `No ${label}` : say`All disks`);
  const ordered = [...domains].sort(([a], [b]) => name(a).localeCompare(name(b), 'en', {numeric: true}));
  return html('div', {class: 'fill-map'}, ...ordered.map(([value, members]) => {
    const tiles = html('div', {class: 'tiles'});
    const box = html('details', {},
      html('summary', {}, name(value), html('span', {class: 'hint'},
        ` ${count(members.length, term('disk'))}, ${amount(total(members), unit)}`)),
      tiles);
    const show = () => tiles.hasChildNodes() || members.forEach((disk) => tiles.append(tile(disk)));
    box.addEventListener('toggle', show);
    box.open = disks.length <= MOST_AT_ONCE;
    if (box.open) show();
    return box;
  }));
}
