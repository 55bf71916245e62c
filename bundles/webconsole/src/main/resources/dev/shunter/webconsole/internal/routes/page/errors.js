// Shows a failure beside the input that caused it, or else under the buttons.

import {byId} from './dom.js';

/** The parts of the page that have inputs for a job. */
const FORMS = ':is(#request, #carry)';

/**
 * Puts a field's label where a message has the name of its option, such as “max-parallel”.
 * @param {string} message
 */
export function labelled(message) {
  return message.replace(/“([a-z]+(?:-[a-z]+)*)”/g, (name, option) => {
    const id = option.replace(/-./g, (/** @type {string} */ dash) => dash[1].toUpperCase());
    const label = byId('shunter').querySelector(`${FORMS} label:is([for=${id}], :has(#${id}))`);
    return label ? `“${label.textContent?.trim()}”` : name;
  });
}

export function clearErrors() {
  for (const message of byId('shunter').querySelectorAll(`${FORMS} .error`)) message.textContent = '';
  for (const input of byId('shunter').querySelectorAll('[aria-invalid]')) {
    input.removeAttribute('aria-invalid');
  }
  byId('other-jobs').replaceChildren();
}

/**
 * @param {string} message
 * @param {string} [field]
 */
export function showError(message, field) {
  const place = field ? byId('shunter').querySelector(`${FORMS} #${CSS.escape(field)}-error`) : null;
  if (!field || !place || place.closest('[hidden]')) {
    byId('request-error').textContent = labelled(message);
    byId('request-error').focus();
    return;
  }
  place.textContent = labelled(message);
  place.closest('details')?.setAttribute('open', '');
  const input = byId(field).hidden ? byId(`${field}-file`) : byId(field);
  input.setAttribute('aria-invalid', 'true');
  input.focus({preventScroll: true});
  place.scrollIntoView({block: 'center'});
}
