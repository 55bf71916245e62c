// Takes the plan on show to a dry run, and the dry run to a migration.

import {Fault, post} from './api.js';
import {byId, control, goTo} from './dom.js';
import {refreshMigrations} from './migrations.js';
import {perform} from './runner.js';
import {term} from './terms.js';
import {count, duration, space} from './words.js';

/** @import {Applied, Job, JobRequest, Storage} from './types.js' */
/** @typedef {{storage: Storage, request: JobRequest}} Errand what a plan for a storage was made from */

/** @param {Applied} dryRun */
function describe({resumed, copies, copiedSize, deletes, settled, forecastSeconds, plan}) {
  const size = copies && plan.unit !== 'items' ? ` (${space(copiedSize, plan.unit)})` : '';
  const work = [`${count(copies, 'copy', 'copies')}${size}`, count(deletes, 'delete')];
  if (settled) work.push(`${count(settled, term('item'))} put in order`);
  return 'The storage is as expected, and nothing was changed. ' +
    `${resumed ? 'This migration was begun before. Left to do' : 'To do'}: ${work.join(', ')}` +
    (forecastSeconds === undefined ? '.' : `, which should take ${duration(forecastSeconds)}.`);
}

/**
 * @param {Errand | undefined} errand nothing if the plan is not for a storage
 * @param {Job<Applied> | undefined} dryRun
 * @param {{rehearse: (errand: Errand) => Promise<void>, started: () => void}} actions
 */
export function offerToCarry(errand, dryRun, {rehearse, started}) {
  byId('carry').hidden = !errand;
  if (!errand) return;
  const {storage, request} = errand;
  byId('carry-off').hidden = storage.canApply;
  byId('carry-on').hidden = !storage.canApply;
  control('throttle').value = String(request.throttle ?? '');
  control('keepGoing').checked = Boolean(request.keepGoing);
  byId('rehearsed').hidden = !dryRun;
  byId('dry-run').onclick = () => perform(() => {
    byId('rehearsed').hidden = true;
    const order = {throttle: control('throttle').value.trim() || undefined, keepGoing: control('keepGoing').checked};
    return rehearse({storage, request: {...request, ...order, storage: storage.name}});
  }, 'carry-actions');
  if (!dryRun) return;
  byId('verdict').textContent = describe(dryRun.result);
  byId('confirm').textContent = `Start the migration on ${storage.name}`;
  byId('confirm').onclick = () => perform(async () => {
    /** @type {Job<Applied>} */
    const job = await post(`jobs/${dryRun.id}/confirm.json`, {wait: 0.5});
    if (job.error) throw new Fault(job.error.message);
    started();
    await refreshMigrations();
    goTo('migrations-title');
  }, 'carry-actions');
}

// A dry run holds only for the throttle that it was made with.
byId('carry').addEventListener('input', () => (byId('rehearsed').hidden = true));
