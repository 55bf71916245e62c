// What an operator asks first: how long, what holds it up, how much moves, how full it gets.

import {byId, html} from './dom.js';
import {labelled} from './errors.js';
import {say, term} from './terms.js';
import {count, duration, number, percent, space} from './words.js';

/** @import {Child} from './dom.js' */
/** @import {DiskRow, Summary, Unit} from './types.js' */

/**
 * @param {string} id
 * @param {string} title
 * @param {Child[]} figure
 * @param {...(string | false | undefined)} lines
 */
function card(id, title, figure, ...lines) {
  return html('div', {class: 'card', id},
    html('h3', {}, title),
    html('p', {class: 'figure'}, ...figure),
    ...lines.map((line) => line && html('p', {}, line)));
}

/** @param {Summary} plan */
function length({rounds, seconds, roundByRoundSeconds, lowerBound: bound, verdict}) {
  if (rounds === 0) return card('length', 'Length', ['0 rounds'], 'Nothing has to be copied.');
  const badge = html('span', {class: verdict.startsWith('optimal') ? 'badge good' : 'badge'}, verdict);
  if (seconds === undefined) {
    return card('length', 'Length', [count(rounds, 'round'), badge],
      `The lower bound${bound.among} is ${number(bound.rounds)}: ${bound.reason}.`);
  }
  return card('length', 'Duration', [duration(seconds), badge],
    bound.seconds !== undefined &&
      `The lower bound${bound.secondsAmong} is ${duration(bound.seconds)}: ${bound.secondsReason}.`,
    `Round by round: ${duration(roundByRoundSeconds ?? 0)} in ${count(rounds, 'round')}.`);
}

/** @param {Summary} plan */
function bottleneck({bottleneck: disk, links, seconds}) {
  if (!disk) return card('bottleneck', 'Bottleneck', ['none'], say`No disk sends or receives.`);
  const onLinks = links.map(({name, busySeconds}) => `${duration(busySeconds)} on ${name}.`);
  if (links.length > 0 && links[0].busySeconds > (disk.busySeconds ?? 0)) {
    return card('bottleneck', 'Bottleneck', [links[0].name], ...onLinks,
      say`${duration(disk.busySeconds ?? 0)} on the busiest disk, ${disk.id}.`);
  }
  return card('bottleneck', 'Bottleneck', [disk.id],
    `Sends ${number(disk.sent)} and receives ${number(disk.received)}` +
      (disk.streams > 1 ? `, on ${number(disk.streams)} streams.` : '.'),
    disk.busySeconds !== undefined && seconds !== undefined &&
      `Busy for ${duration(disk.busySeconds)} of ${duration(seconds)}.`,
    onLinks[0]);
}

/** @param {Summary} plan */
function work({copies, temporaryCopies, copiedSize, deletes, innerMoves, unit, disks, items}) {
  return card('work', 'Work', [count(copies, 'copy', 'copies')],
    unit !== 'items' && `${unit === 'bytes' ? '' : 'Size '}${space(copiedSize, unit)} in all.`,
    temporaryCopies > 0 && `Temporary, for want of space: ${number(temporaryCopies)}.`,
    innerMoves > 0 && say`Then ${count(innerMoves, 'move')} inside disks.`,
    `${count(deletes, 'delete')}; ${count(items, term('item'))} on ${count(disks, term('disk'))}.`);
}

/**
 * Returns a disk's peak as a share of its capacity, or as space if it has none.
 * @param {DiskRow} disk
 * @param {Unit} unit
 */
export function peak(disk, unit) {
  return disk.capacity ? percent(disk.peak / disk.capacity) : space(disk.peak, unit);
}

/** @param {Summary} plan */
function fullest({fullest: disk, unit}) {
  if (!disk) return card('peak', 'Peak space', ['none']);
  if (disk.capacity === undefined) {
    return card('peak', 'Peak space', [peak(disk, unit)], `On ${disk.id}.`, say`No disk has a capacity.`);
  }
  return card('peak', 'Peak space', [peak(disk, unit)],
    `${disk.id} holds up to ${space(disk.peak, unit)}, with room for ${space(disk.capacity, unit)}.`,
    disk.peak > disk.capacity && 'It is over its capacity before the plan starts.');
}

/** @param {Summary} plan */
export function showSummary(plan) {
  byId('summary-title').replaceChildren('Plan ',
    html('small', {}, `by ${plan.algorithm}, correspondence ${plan.correspondence}`,
      html('span', {id: 'verified'}, ', verified')));
  byId('cards').replaceChildren(length(plan), bottleneck(plan), work(plan), fullest(plan));
}

/**
 * @param {string[]} warnings
 * @param {string[]} notes
 */
export function remarks(warnings, notes = []) {
  return [
    ...warnings.map((text) => html('li', {class: 'warning'}, html('b', {}, 'Warning: '), labelled(text))),
    ...notes.map((text) => html('li', {}, labelled(text))),
  ];
}
