// The trade-off of a proposed target, beside staying put and placing from scratch.

import {byId, html, table} from './dom.js';
import {save} from './downloads.js';
import {remarks} from './summary.js';
import {number, percent, space} from './words.js';

/** @import {Job, Proposal, Side} from './types.js' */

/**
 * @param {Job<Proposal>} job
 * @param {Blob} target
 */
export function showProposal({result, warnings}, target) {
  const {demand, unit, fillIsFraction, before, after, fromScratch, goals} = result;
  /** @param {number} value */
  const fill = (value) => (fillIsFraction ? percent(value) : space(value, unit));
  /** @type {(name: string, side: Side) => string[]} */
  const row = (name, {served = 0, lowestFill, highestFill, copies, copiedSize, rounds, planned}) => [
    name,
    ...(demand === undefined ? [] : [`${number(served)} (${percent(demand ? served / demand : 1)})`]),
    fill(lowestFill),
    fill(highestFill),
    number(copies) + (unit !== 'items' && copies ? ` (${unit === 'bytes' ? '' : 'size '}${space(copiedSize, unit)})` : ''),
    planned ? number(rounds) : `about ${number(rounds)} or more`,
  ];
  const headings = [
    'Layout',
    ...(demand === undefined ? [] : [`>Served of ${number(demand)}`]),
    '>Emptiest disk', '>Fullest disk', '>Copies', '>Rounds',
  ];
  const rows = [row('Now', before), row('Proposed', after)];
  if (fromScratch) rows.push(row('Placed from scratch', fromScratch));
  /** @param {number} value */
  const figure = (value) => (Number.isInteger(value) ? number(value) : value.toFixed(3));
  const goalRows = goals.map((goal) => [
    `${goal.name}: ${goal.label}`, ...[goal.before, goal.after, goal.best].map(figure), goal.obstacle ?? '',
  ]);
  byId('trade-off').replaceChildren(
    table(headings, rows),
    ...(goals.length ? [table(['Goal', '>Now', '>Proposed', '>Best', 'In the way'], goalRows)] : []),
    html('ul', {class: 'remarks'}, ...remarks(warnings)));
  byId('download-target').onclick = () => save(target, 'target.json');
}
