// The trade-off of a proposed target, beside staying put and placing from scratch.

import {byId, html, table} from './dom.js';
import {download} from './downloads.js';
import {labelled} from './errors.js';
import {fillMap, scaleOf} from './fill-map.js';
import {remarks} from './summary.js';
import {term} from './terms.js';
import {figure, number, percent, space} from './words.js';

/** @import {FillRow, Job, Proposal, Side} from './types.js' */

/** @param {Proposal} proposal */
function sides({current, target}) {
  const scale = scaleOf(current, target);
  const before = new Map(current.disks.map(({id, used}) => [id, used]));
  /** @param {FillRow} disk */
  const changed = ({id, used}) => {
    const gain = used - (before.get(id) ?? 0);
    return html('div', {'data-mark': gain ? `${gain > 0 ? '+' : '−'}${space(Math.abs(gain), target.unit)}` : undefined});
  };
  return [
    html('div', {}, html('h3', {}, 'Now'), fillMap(current, current.spread[0], scale)),
    html('div', {}, html('h3', {}, 'Proposed'), fillMap(target, current.spread[0], scale, changed)),
  ];
}

/** @param {Job<Proposal>} job */
export function showProposal({id, result, warnings}) {
  const {demand, unit, fillIsFraction, before, after, fromScratch, goals} = result;
  byId('sides').replaceChildren(...sides(result));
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
    term('>Emptiest disk'), term('>Fullest disk'), '>Copies', '>Rounds',
  ];
  const rows = [row('Now', before), row('Proposed', after)];
  if (fromScratch) rows.push(row('Placed from scratch', fromScratch));
  const goalRows = goals.map((goal) => [
    `${goal.name}: ${goal.label}`, ...[goal.before, goal.after, goal.best].map(figure), labelled(goal.obstacle ?? ''),
  ]);
  byId('trade-off').replaceChildren(
    table(headings, rows),
    ...(goals.length ? [table(['Goal', '>Now', '>Proposed', '>Best', 'In the way'], goalRows)] : []),
    html('ul', {class: 'remarks'}, ...remarks(warnings)));
  byId('proposal-error').textContent = '';
  byId('download-target').onclick = () => download(`jobs/${id}/target.json`, 'target.json', 'proposal-error');
}
