// The steps in the chart's view as a table, deletes included.

import {loader} from './api.js';
import {button, byId, html, table} from './dom.js';
import {pager} from './pager.js';
import {term} from './terms.js';
import {when} from './words.js';

/** @import {Query} from './api.js' */
/** @import {StepPage} from './types.js' */

const PAGE = 25;

/**
 * Returns a function that names the steps to list. They are fetched while the table is open.
 * @param {(item: string) => void} follow
 * @returns {(jobId: string, view: Query) => void}
 */
export function stepTable(follow) {
  const panel = /** @type {HTMLDetailsElement} */ (byId('steps-panel'));
  let route = '';
  /** @type {Query} */
  let query = {};
  const load = loader(panel, byId('activity-error'), (/** @type {StepPage} */ page) => {
    const rows = page.steps.map((step) => [
      when(step),
      step.action,
      button(step.item, () => follow(step.item), {class: 'link', title: 'Follow this item'}),
      ...(step.action === 'copy' ? [step.from, step.to] : [step.disk, '']),
    ]);
    byId('steps').replaceChildren(rows.length
      ? table(['When', 'Step', term('Item'), 'From', 'To'], rows)
      : html('p', {class: 'empty'}, 'There are none.'));
    showPosition(page.offset, page.total);
  });
  /** @param {number} offset */
  const turn = (offset) => panel.open && load(route, {...query, offset, limit: PAGE});
  const showPosition = pager(byId('steps-pager'), PAGE, turn);
  panel.addEventListener('toggle', () => turn(0));
  return (jobId, view) => {
    route = `jobs/${jobId}/steps.json`;
    query = view;
    turn(0);
  };
}
