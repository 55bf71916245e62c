// Shows a failure beside the input that caused it, or else under the buttons.

import {byId} from './dom.js';

export function clearErrors() {
  for (const message of byId('request').querySelectorAll('.error')) message.textContent = '';
  for (const input of byId('request').querySelectorAll('[aria-invalid]')) {
    input.removeAttribute('aria-invalid');
  }
  byId('other-jobs').replaceChildren();
}

/**
 * @param {string} message
 * @param {string} [field]
 */
export function showError(message, field) {
  const place = field ? byId('request').querySelector(`#${CSS.escape(field)}-error`) : null;
  if (!field || !place || place.closest('[hidden]')) {
    byId('request-error').textContent = message;
    byId('request-error').focus();
    return;
  }
  place.textContent = message;
  place.closest('details')?.setAttribute('open', '');
  const input = byId(field).hidden ? byId(`${field}-file`) : byId(field);
  input.setAttribute('aria-invalid', 'true');
  input.focus({preventScroll: true});
  place.scrollIntoView({block: 'center'});
}
