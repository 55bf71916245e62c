// Every algorithm on the same layouts, the best first.

import {button, byId, html, table} from './dom.js';
import {peak, remarks} from './summary.js';
import {count, duration, number} from './words.js';

/** @import {Job, Summary, Trial} from './types.js' */

/** @param {Summary} plan */
const cost = (plan) => plan.seconds ?? plan.rounds;

/** @param {Summary} plan */
const bound = ({seconds, lowerBound}) =>
  (seconds === undefined ? lowerBound.rounds : lowerBound.seconds ?? 0);

/**
 * @param {Summary} plan
 * @param {number} worst
 */
function bar(plan, worst) {
  const length = html('i', {class: 'length'});
  const limit = html('i', {class: 'capacity'});
  length.style.width = `${(100 * cost(plan)) / worst}%`;
  limit.style.left = `${(100 * bound(plan)) / worst}%`;
  return html('td', {class: 'wide'}, html('div', {'class': 'gauge', 'aria-hidden': 'true'}, length, limit));
}

/**
 * Returns a sentence for each reason why algorithms made no plan; many often share one.
 * @param {Trial[]} trials
 */
function failures(trials) {
  /** @type {Map<string, string[]>} */
  const byReason = new Map();
  for (const {algorithm, failure} of trials) {
    if (failure === undefined) continue;
    const reason = failure.replace(`algorithm ${algorithm} `, '');
    byReason.set(reason, [...byReason.get(reason) ?? [], algorithm]);
  }
  return [...byReason].map(([reason, names]) => `No plan from ${names.join(', ')}: ${reason}`);
}

/**
 * @param {Job<{trials: Trial[]}>} job
 * @param {(algorithm: string) => void} planWith
 */
export function showComparison({result: {trials}, warnings}, planWith) {
  const solved = trials
    .flatMap(({plan, ...trial}) => (plan ? [{...trial, plan}] : []))
    .sort((one, other) => cost(one.plan) - cost(other.plan));
  const timed = solved.some(({plan}) => plan.seconds !== undefined);
  const worst = Math.max(Number.MIN_VALUE, ...solved.map(({plan}) => Math.max(cost(plan), bound(plan))));
  const least = solved.length ? bound(solved[0].plan) : 0;
  const among = solved[0]?.plan.lowerBound[timed ? 'secondsAmong' : 'among'] ?? '';
  const headings = [
    'Algorithm',
    `Against the bound of ${timed ? duration(least) : count(least, 'round')}${among}`,
    ...(timed ? ['>Duration'] : []),
    '>Rounds', '>Ratio to bound', '>Peak space', '>Planned in',
  ];
  const rows = solved.map(({algorithm, elapsedSeconds, plan}) => [
    button(algorithm, () => planWith(algorithm), {class: 'link', title: 'Plan with this algorithm'}),
    bar(plan, worst),
    ...(timed ? [duration(plan.seconds ?? 0)] : []),
    number(plan.rounds),
    bound(plan) ? (cost(plan) / bound(plan)).toFixed(2) : '–',
    plan.fullest ? peak(plan.fullest, plan.unit) : '–',
    duration(Math.max(0.001, elapsedSeconds)),
  ]);
  byId('trials').replaceChildren(
    rows.length ? table(headings, rows) : '',
    html('ul', {class: 'remarks'}, ...remarks(warnings, failures(trials))));
}
