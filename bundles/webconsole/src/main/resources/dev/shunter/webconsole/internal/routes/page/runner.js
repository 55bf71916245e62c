// Runs jobs one at a time, with progress and a way to cancel.

import {Fault, get, post} from './api.js';
import {button, byId, enable, html} from './dom.js';
import {clearErrors, showError} from './errors.js';
import {useTerms} from './terms.js';
import {bytes, duration, percent} from './words.js';

/** @import {Job, JobRequest} from './types.js' */

const POLL_SECONDS = 0.4;
const STARTERS = ['plan', 'compare', 'scan', 'dry-run', 'confirm'];

class Cancelled extends Error {}

let busy = false;
let cancelling = false;
byId('cancel').addEventListener('click', () => {
  cancelling = true;
  showStage('cancelling');
});

/**
 * @param {string} stage
 * @param {number} [fraction]
 */
function showStage(stage, fraction) {
  if (fraction === undefined) byId('progress').removeAttribute('value');
  else byId('progress').setAttribute('value', String(fraction));
  byId('stage').textContent = fraction === undefined ? stage : `${stage}, ${percent(fraction)}`;
}

/** @param {boolean} value */
function setBusy(value) {
  busy = value;
  if (!busy && document.activeElement === byId('cancel')) byId('plan').focus();
  byId('running').hidden = !busy;
  byId('request').ariaBusy = String(busy);
  for (const start of [...STARTERS.map(byId), ...byId('examples').querySelectorAll('button')]) {
    enable(start, !busy);
  }
}

/** Lists the jobs that are in the way, which may come from a page that was closed. */
async function offerToCancel() {
  /** @type {{jobs: Job<unknown>[]}} */
  const {jobs} = await get('jobs.json');
  for (const job of jobs.filter(({state, migration}) => state === 'running' && !migration)) {
    const row = html('li', {}, `A ${job.kind} has run for ${duration(job.elapsedSeconds)}. `);
    row.append(button('Cancel it', async () => {
      await post(`jobs/${job.id}/cancel.json`);
      row.remove();
      byId('plan').focus();
    }));
    byId('other-jobs').append(row);
  }
}

/**
 * Does something that takes a while, unless something else is under way, and shows how it failed.
 * @param {() => Promise<unknown>} work
 * @param {string} [place] the id of the row of buttons that shows its progress
 */
export async function perform(work, place = 'plan-actions') {
  if (busy) return;
  byId(place).append(byId('status'));
  cancelling = false;
  clearErrors();
  setBusy(true);
  showStage('sending the request');
  try {
    await work();
    showStage('');
  } catch (fault) {
    showStage(fault instanceof Cancelled ? 'Cancelled.' : '');
    if (fault instanceof Cancelled) return;
    if (!(fault instanceof Fault)) throw fault;
    showError(fault.message, fault.field);
    if (fault.status === 429) await offerToCancel();
  } finally {
    setBusy(false);
  }
}

/**
 * Follows a job to its end, and returns it if it is done.
 * @template Result
 * @param {Job<Result>} started
 */
export async function finish(started) {
  let job = started;
  while (job.state === 'running') {
    if (cancelling) await post(`jobs/${job.id}/cancel.json`);
    else if (job.progress) showStage(job.progress.stage, job.progress.fraction);
    job = await get(`jobs/${job.id}.json`, {wait: POLL_SECONDS});
  }
  if (cancelling || job.state === 'cancelled') throw new Cancelled();
  if (job.error) throw new Fault(job.error.message, job.error.field);
  useTerms(job.terms);
  return job;
}

/**
 * @template Result
 * @param {string} route
 * @param {JobRequest} request
 * @param {number} limit the bytes that a request may have
 * @returns {Promise<Job<Result>>}
 */
export async function start(route, request, limit) {
  const body = new Blob([JSON.stringify(request)]);
  if (body.size > limit) {
    throw new Fault(`the files make a request of ${bytes(body.size)}, and this console takes ` +
      `${bytes(limit)}; use the command line, or raise the upload limit`);
  }
  return post(route, {}, body);
}
