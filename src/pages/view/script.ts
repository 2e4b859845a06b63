/**
 * All that needs a script: passkeys, copying, times in the reader's zone, and one sending of a form at a time. A passkey's parts are encoded
 * here, because older browsers lack `toJSON` and its counterparts, and those of a password manager's credential throw.
 */
export const SCRIPT = `'use strict';
for (const time of document.querySelectorAll('time'))
  time.textContent = new Date(time.dateTime).toLocaleString(document.documentElement.lang, { dateStyle: 'medium', timeStyle: 'short' });
if (window.PublicKeyCredential)
  for (const form of document.querySelectorAll('form[data-passkey]')) form.hidden = false;

// Back and reload then ask for the page, and do not send its form again.
history.replaceState(null, '', location.href);

if (navigator.clipboard)
  for (const button of document.querySelectorAll('[data-copied]')) {
    button.hidden = false;
    button.onclick = () => navigator.clipboard.writeText(button.parentNode.previousElementSibling.textContent).then(() => (button.textContent = button.dataset.copied));
  }

for (const input of document.querySelectorAll('[data-fills]')) {
  input.hidden = false;
  input.onchange = async () => {
    const bytes = new Uint8Array(await input.files[0].arrayBuffer());
    const encoding = bytes[0] === 255 || !bytes[1] ? 'utf-16le' : bytes[0] === 254 || !bytes[0] ? 'utf-16be' : 'utf-8';
    document.getElementById(input.dataset.fills).value = new TextDecoder(encoding).decode(bytes);
  };
}

const sending = new Set();
let autofill;
addEventListener('pageshow', () => {
  sending.clear();
  offerPasskeys();
});
addEventListener('submit', (event) => {
  const form = event.target;
  if (sending.has(form) || form.dataset.passkey) event.preventDefault();
  if (sending.has(form)) return;
  sending.add(form);
  // A browser takes one request for a passkey at a time.
  autofill?.abort();
  if (form.dataset.passkey) askForPasskey(form, {}).catch(() => showFailure(form));
  else setTimeout(() => sending.delete(form), 3000);
});

async function offerPasskeys() {
  const form = document.querySelector('form[data-autofill]');
  const fields = document.querySelectorAll('input[autocomplete=username], input[autocomplete=email], input[autocomplete$=webauthn]');
  if (!form || fields.length === 0 || !(await window.PublicKeyCredential?.isConditionalMediationAvailable?.())) return;
  for (const field of fields) field.setAttribute('autocomplete', field.getAttribute('autocomplete').replace(/( webauthn)?$/, ' webauthn'));
  if (sending.size > 0) return;
  autofill?.abort();
  const { signal } = (autofill = new AbortController());
  // The challenge lasts five minutes.
  setTimeout(() => signal.aborted || offerPasskeys(), 240000);
  askForPasskey(form, { mediation: 'conditional', signal }).catch(() => undefined);
}

const toBytes = (text) => Uint8Array.from(atob(text.replace(/-/g, '+').replace(/_/g, '/')), (letter) => letter.charCodeAt(0));
const toText = (data) =>
  btoa(String.fromCharCode(...(data.buffer ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength) : new Uint8Array(data))))
    .replace(/[+]/g, '-').replace(/[/]/g, '_').replace(/=/g, '');

async function askForPasskey(form, how) {
  const body = new URLSearchParams({ intent: form.dataset.options });
  const answer = await fetch(form.action, { method: 'POST', body, signal: how.signal });
  if (!answer.headers.get('content-type')?.includes('json')) {
    if (answer.redirected && !how.mediation) return location.assign(answer.url);
    throw new Error('There is no challenge.');
  }
  const publicKey = await answer.json();
  publicKey.challenge = toBytes(publicKey.challenge);
  for (const each of [publicKey.user ?? [], publicKey.excludeCredentials ?? [], publicKey.allowCredentials ?? []].flat()) each.id = toBytes(each.id);
  const { id, type, response } = await navigator.credentials[form.dataset.passkey]({ ...how, publicKey });
  const parts = {};
  for (const name of form.dataset.passkey === 'create' ? ['clientDataJSON', 'attestationObject'] : ['clientDataJSON', 'authenticatorData', 'signature', 'userHandle'])
    if (response[name]) parts[name] = toText(response[name]);
  try {
    parts.transports = response.getTransports?.();
  } catch {}
  form.querySelector('[name=passkey]')?.remove();
  form.append(Object.assign(document.createElement('input'), { type: 'hidden', name: 'passkey', value: JSON.stringify({ id, rawId: id, type, response: parts }) }));
  form.submit();
}

function showFailure(form) {
  sending.delete(form);
  form.querySelector('.error')?.remove();
  form.append(Object.assign(document.createElement('p'), { className: 'error', role: 'alert', textContent: form.dataset.failure }));
  offerPasskeys();
}
`;
