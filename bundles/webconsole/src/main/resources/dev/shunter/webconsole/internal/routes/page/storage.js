// Chooses a configured storage, scans it, and shows what it holds.

import {Fault, forget, get} from './api.js';
import {byId, control, html, table} from './dom.js';
import {fillMap, scaleOf} from './fill-map.js';
import {presetGoals} from './goals.js';
import {pickable, showPicks} from './picking.js';
import {finish, perform, start} from './runner.js';
import {remarks} from './summary.js';
import {useTerms} from './terms.js';
import {figure, moment, number} from './words.js';

/** @import {Job, Migration, Storage, Survey} from './types.js' */

/** @type {Storage[]} */
let storages = [];
/** @type {Job<Survey> | undefined} */
let scan;
/** The ended migrations that a scan has been made for. @type {Set<string>} */
const seen = new Set();

/** Returns the storage that the form starts from, if it starts from one. */
export function chosenStorage() {
  return control('source-storage').checked
    ? storages.find(({name}) => name === control('storage').value)
    : undefined;
}

function drawFill() {
  if (!scan) return;
  const {layout} = scan.result;
  byId('fill').replaceChildren(fillMap(layout, control('group-by').value, scaleOf(layout), pickable));
  showPicks();
}

/** @param {Job<Survey> | undefined} job */
function show(job) {
  scan = job;
  byId('survey').hidden = !job;
  byId('scanned').textContent = job ? `Scanned at ${moment(job.result.time)}.` : '';
  presetGoals(job?.result.findings.map(({name}) => name) ?? []);
  useTerms(job?.terms ?? {});
  if (!job) return;
  const {layout, findings, dangers, dangerCount} = job.result;
  const labels = new Set([...layout.spread, ...layout.disks.flatMap((disk) => Object.keys(disk.labels))]);
  control('group-by').replaceChildren(
    html('option', {value: ''}, 'nothing'), ...[...labels].map((label) => html('option', {value: label}, label)));
  control('group-by').value = layout.spread[0] ?? '';
  control('group-by').closest('label')?.toggleAttribute('hidden', labels.size === 0);
  drawFill();
  const unnamed = dangerCount - dangers.length;
  byId('findings').replaceChildren(
    html('ul', {class: 'remarks'},
      ...[...dangers, ...(unnamed > 0 ? [`and ${number(unnamed)} more`] : [])]
        .map((text) => html('li', {class: 'danger'}, html('b', {}, 'Danger: '), text)),
      ...remarks(job.warnings)),
    findings.length ? table(['Goal', '>Now', '>Best', 'Found'], findings.map((goal) => [
      goal.name, figure(goal.figure), figure(goal.best),
      html('span', {}, html('span', {class: goal.met ? 'badge good' : 'badge'}, goal.met ? 'met' : 'not met'),
        ` ${goal.label}`,
        ...[goal.limitation, ...(goal.met ? [] : goal.faults)].map((text) => text && html('p', {class: 'hint'}, text))),
    ])) : '');
}

/** @param {string} storage */
async function scanAnew(storage) {
  const before = scan;
  show(undefined);
  try {
    show(await finish(await start('scans.json', {storage}, Infinity)));
  } catch (fault) {
    throw fault instanceof Fault ? new Fault(fault.message, 'storage', fault.status) : fault;
  } finally {
    if (before?.result.storage === storage) forget(before.id);
  }
}

/**
 * Shows a storage's latest scan, and makes one if the console has kept none.
 * @param {string} storage
 * @returns {Promise<string>} its job
 */
export async function scanOf(storage) {
  /** @type {{jobs: Job<Survey>[]}} */
  const {jobs} = await get('jobs.json');
  const kept = jobs.filter((job) => job.kind === 'scan' && job.result?.storage === storage);
  if (!kept.some(({id}) => id === scan?.id)) {
    if (kept.length) show(kept.at(-1));
    else await scanAnew(storage);
  }
  return scan?.id ?? '';
}

function rescan() {
  const storage = chosenStorage();
  return storage && perform(() => {
    control('storage').dispatchEvent(new Event('input', {bubbles: true}));
    return scanAnew(storage.name);
  }, 'scan-actions');
}

/** Shows the storage or the file that the form starts from. */
export async function showSource() {
  const storage = chosenStorage();
  byId('from-storage').hidden = !control('source-storage').checked;
  byId('from-file').hidden = control('source-storage').checked;
  if (scan && scan.result.storage !== storage?.name) show(undefined);
  if (storage) await perform(() => scanOf(storage.name), 'scan-actions');
}

/** @param {Storage[]} latest */
export function offerStorages(latest) {
  if (JSON.stringify(latest) === JSON.stringify(storages)) return;
  storages = latest;
  const chosen = control('storage').value;
  const options = latest.map(({name, system}) => html('option', {value: name}, `${name} (${system})`));
  if (chosen && !latest.some(({name}) => name === chosen)) {
    options.push(html('option', {value: chosen}, `${chosen} (withdrawn)`));
  }
  control('storage').replaceChildren(...options);
  if (chosen) control('storage').value = chosen;
  byId('sources').hidden = false;
}

/**
 * Scans again if a migration has ended since the scan on show.
 * @param {Migration[]} migrations
 */
export function noteMigrations(migrations) {
  const {storage, time = ''} = scan?.result ?? {};
  const since = migrations.filter((each) => each.storage === storage && !seen.has(each.id) &&
    ['finished', 'aborted'].includes(each.state) && (each.events.at(-1)?.time ?? '') >= time);
  if (!since.length || byId('request').ariaBusy === 'true') return;
  for (const {id} of since) seen.add(id);
  rescan();
}

for (const id of ['sources', 'storage']) byId(id).addEventListener('change', showSource);
byId('scan').addEventListener('click', rescan);
byId('group-by').addEventListener('change', drawFill);
// How the disks are shown and picked is no part of the request.
byId('survey').addEventListener('input', (event) => event.stopPropagation());
