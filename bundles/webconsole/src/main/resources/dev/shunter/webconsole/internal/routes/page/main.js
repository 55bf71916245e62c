// Wires the form to the jobs, and the jobs to the sections that show them.

import {Fault, forget, get} from './api.js';
import {offerToCarry} from './carry.js';
import {showChoices} from './choices.js';
import {showComparison} from './comparison.js';
import {button, byId, control, goTo} from './dom.js';
import {offerDownloads} from './downloads.js';
import {explore} from './explorer.js';
import {loadExample, readForm, restoreForm, saveForm, startFromStorage} from './form.js';
import {refreshMigrations} from './migrations.js';
import {showProposal} from './proposal.js';
import {finish, perform, start} from './runner.js';
import {showSpace} from './space.js';
import {chosenStorage, noteMigrations, offerStorages, showSource} from './storage.js';
import {remarks, showSummary} from './summary.js';
import {useTerms} from './terms.js';

/** @import {Errand} from './carry.js' */
/** @import {Applied, Catalogue, Job, JobRequest, Proposal, Storage, Summary, Trial} from './types.js' */

const POLL_MILLIS = 1000;
const TYPING_PAUSE_MILLIS = 400;
const RESULTS = ['proposal', 'result', 'comparison'];

/** @type {Catalogue | undefined} */
let catalogue;
/** The job of the plan on show. */
let shownId = '';
/** Whether the form has changed since the sections were filled, its algorithm aside. */
let edited = true;
let pause = 0;
/** @type {Promise<void> | undefined} */
let listing;

const limit = () => catalogue?.quotas.requestBytes ?? Infinity;

/**
 * Keeps things in this tab's history entry, which outlives a reload and can hold files.
 * @param {object} changes
 * @param {string} [address]
 */
function remember(changes, address) {
  history.replaceState({...history.state, ...changes}, '', address);
}

/** Hides what no longer belongs to the form, and returns the form's request, target included. */
async function prepare() {
  const {plan: request, target: wish} = await readForm(limit());
  if (edited) for (const id of RESULTS) byId(id).hidden = true;
  edited = false;
  byId('outdated').hidden = true;
  if (history.state?.proposal) forget(history.state.proposal.id);
  remember({form: saveForm(), proposal: undefined, errand: undefined});
  return wish ? {...request, target: await propose(wish)} : request;
}

/** @param {JobRequest} wish */
async function propose(wish) {
  /** @type {Job<Proposal>} */
  const job = await finish(await start('targets.json', wish, limit()));
  showProposal(job);
  byId('proposal').hidden = false;
  remember({proposal: job});
  return {job: job.id};
}

/**
 * Returns a plan's job, or that of a dry run as if it were one.
 * @param {Job<Summary | Applied>} job
 * @returns {Job<Summary>}
 */
function planOf(job) {
  return {...job, result: 'plan' in job.result ? job.result.plan : job.result};
}

/** @param {Job<Summary | Applied>} job */
function showRemarks(job) {
  if (job.id === shownId) byId('remarks').replaceChildren(...remarks(job.warnings, planOf(job).result.notes));
}

/** @param {Job<Summary | Applied>} job which is done */
async function showPlan(job) {
  const shown = planOf(job);
  const dryRun = 'plan' in job.result ? {...job, result: job.result} : undefined;
  shownId = job.id;
  showSummary(shown.result);
  showRemarks(job);
  offerToCarry(history.state.errand, dryRun, {rehearse, started: dropResults});
  byId('download-error').textContent = '';
  byId('chart').replaceChildren();
  byId('result').hidden = false;
  await Promise.all([explore(shown), showSpace(shown)]);
  goTo(dryRun ? 'carry-title' : byId('proposal').hidden ? 'summary-title' : 'proposal-title');
}

/** @param {Job<Summary | Applied>} started */
async function followPlan(started) {
  // The address names the job, so that a reload or a colleague finds the plan again.
  remember({}, byId('outdated').hidden ? `#plan=${started.id}` : '#');
  await showPlan(await finish(started).catch((fault) => {
    remember({}, '#');
    throw fault;
  }));
}

async function plan() {
  const storage = chosenStorage();
  const request = await prepare();
  byId('result').hidden = true;
  remember({errand: storage && {storage, request}});
  await followPlan(await start('plans.json', request, limit()));
}

/** @param {Errand} errand */
async function rehearse(errand) {
  remember({errand});
  await followPlan(await start('migrations.json', errand.request, limit()));
}

/** A migration that has started is shown in the list, and its plan no longer fits the storage. */
function dropResults() {
  for (const id of [...RESULTS, 'outdated']) byId(id).hidden = true;
  remember({proposal: undefined, errand: undefined}, '#');
}

async function compare() {
  const request = {...await prepare(), algorithm: undefined};
  /** @type {Job<{trials: Trial[]}>} */
  const job = await finish(await start('comparisons.json', request, limit()));
  forget(job.id);
  showComparison(job, (algorithm) => perform(() => {
    control('algorithm').value = algorithm;
    control('algorithm').dispatchEvent(new Event('change'));
    byId('plan').focus();
    return plan();
  }));
  byId('comparison').hidden = false;
  goTo('comparison-title');
}

/** @param {Catalogue['examples']} examples */
function offerExamples(examples) {
  byId('examples').append(...examples.map(({name, title}) =>
    button(title.split(':')[0], () => perform(() => loadExample(name).then(plan)),
      {title, 'data-example': name})));
}

/** @param {Catalogue} latest */
function showCatalogue(latest) {
  if (JSON.stringify(latest) === JSON.stringify(catalogue)) return;
  if (!catalogue) offerExamples(latest.examples);
  catalogue = latest;
  showChoices(latest);
  offerDownloads(latest.formats, () => shownId, () => get(`jobs/${shownId}.json`).then(showRemarks));
}

/** Follows the migrations, and picks up services, storages and defaults as they come and go. */
async function watch() {
  try {
    if (catalogue && document.hidden) return;
    /** @type {[Catalogue, {storages: Storage[]}]} */
    const [latest, {storages}] = await Promise.all([get('catalogue.json'), get('storages.json')]);
    offerStorages(storages);
    showCatalogue(latest);
    // Reading the journals can take a while, which the form does not wait for.
    listing ??= refreshMigrations().then(noteMigrations, () => {}).finally(() => (listing = undefined));
    byId('connection-error').textContent = '';
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    byId('connection-error').textContent = fault.message;
  } finally {
    setTimeout(watch, POLL_MILLIS);
  }
}

/** Shows the plan that the address names. */
function reopen() {
  const id = /^#plan=([0-9a-f-]+)$/.exec(location.hash)?.[1];
  if (!id) return;
  perform(async () => {
    remember({}, '#');
    /** @type {Job<Summary | Applied>} */
    const job = await get(`jobs/${id}.json`);
    if (job.migration || !['plan', 'migration'].includes(job.kind)) throw new Fault('the address names a job that is not a plan');
    for (const section of ['result', 'comparison']) byId(section).hidden = true;
    edited = true;
    byId('outdated').hidden = true;
    const proposal = history.state.proposal;
    useTerms(job.terms);
    if (proposal) showProposal(proposal);
    byId('proposal').hidden = !proposal;
    await followPlan(job);
  });
}

/** @param {Event} event */
function noteInput({target}) {
  clearTimeout(pause);
  pause = setTimeout(() => remember({form: saveForm()}), TYPING_PAUSE_MILLIS);
  if (target === byId('algorithm')) return;
  edited = true;
  const shown = RESULTS.some((id) => !byId(id).hidden) ||
    (!byId('running').hidden && byId('plan-actions').contains(byId('status')));
  if (shown && byId('outdated').hidden) remember({}, '#');
  byId('outdated').hidden = !shown;
}

byId('request').addEventListener('submit', (event) => {
  event.preventDefault();
  perform(plan);
});
byId('compare').addEventListener('click', () => perform(compare));
addEventListener('hashchange', reopen);
watch().then(async () => {
  if (history.state?.form) restoreForm(history.state.form);
  else if (control('storage').value && !location.hash) startFromStorage();
  byId('request').addEventListener('input', noteInput);
  await showSource();
  reopen();
});
