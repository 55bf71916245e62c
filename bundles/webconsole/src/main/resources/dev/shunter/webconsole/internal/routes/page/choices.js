// Keeps the form's lists and defaults in step with the live registry.

import {byId, control, html} from './dom.js';
import {offerGoals} from './goals.js';
import {worded} from './terms.js';
import {bytes} from './words.js';

/** @import {Catalogue, Service} from './types.js' */

/**
 * A choice that has been withdrawn stays chosen and says so: nothing is switched silently.
 * @param {string} id
 * @param {Service[]} services
 * @param {string} byDefault the label of the empty choice
 * @param {(service: Service | undefined, chosen: string) => string} describe
 */
function offer(id, services, byDefault, describe) {
  const select = control(id);
  const chosen = select.value;
  const options = services.map(({name}) => html('option', {value: name}, name));
  if (chosen && !services.some(({name}) => name === chosen)) {
    options.push(html('option', {value: chosen}, `${chosen} (withdrawn)`));
  }
  select.replaceChildren(html('option', {value: ''}, byDefault), ...options);
  select.value = chosen;
  const explain = () => {
    const service = services.find(({name}) => name === select.value);
    worded(byId(`${id}-hint`), describe(service, select.value));
  };
  select.onchange = explain;
  explain();
}

let duplexChosen = false;
control('duplex').addEventListener('input', () => (duplexChosen = true));

/** @param {Catalogue} catalogue */
export function showChoices({algorithms, correspondences, goals, defaults, retarget}) {
  const standard = algorithms.find(({name}) => name === defaults.algorithm);
  offer('algorithm', algorithms, `${defaults.algorithm} (default)`, (service, chosen) => {
    const algorithm = chosen ? service : standard;
    if (!algorithm) return 'It is not installed now.';
    const honours = `Honours ${algorithm.limits.join(', ') || 'no limits'}.`;
    return `${algorithm.description.replace(/[^.]$/, '$&.')} ${honours}`;
  });
  offer('correspondence', correspondences, 'default', (service, chosen) =>
    chosen ? service?.description ?? 'It is not installed now.' : 'Which disk takes which group.');
  offerGoals(goals);
  control('streams').placeholder = String(defaults.streams);
  control('maxParallel').placeholder = String(defaults.maxParallel ?? 'any');
  control('rate').placeholder = defaults.rate ? bytes(defaults.rate) : 'none';
  if (!duplexChosen) control('duplex').checked = defaults.duplex;
  byId('target-modes').hidden = !retarget && !control('mode-propose').checked;
}
