/** All that needs a script: passkeys, times in the reader's zone, and one sending of a form at a time. */
export const SCRIPT = `'use strict';
for (const time of document.querySelectorAll('time'))
  time.textContent = new Date(time.dateTime).toLocaleString(document.documentElement.lang, { dateStyle: 'medium', timeStyle: 'short' });

if (window.PublicKeyCredential?.parseRequestOptionsFromJSON)
  for (const form of document.querySelectorAll('form[data-passkey]')) form.hidden = false;

const sending = new Set();
addEventListener('pageshow', () => sending.clear());
addEventListener('submit', (event) => {
  const form = event.target;
  if (sending.has(form) || form.dataset.passkey) event.preventDefault();
  if (sending.has(form)) return;
  sending.add(form);
  if (form.dataset.passkey) askForPasskey(form).catch(() => showFailure(form));
  else setTimeout(() => sending.delete(form), 3000);
});

async function askForPasskey(form) {
  const body = new URLSearchParams({ intent: form.dataset.options });
  const answer = await fetch(form.action, { method: 'POST', body });
  if (!answer.headers.get('content-type')?.includes('json')) return answer.redirected ? location.assign(answer.url) : showFailure(form);
  const options = await answer.json();
  const credential = await (form.dataset.passkey === 'create'
    ? navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options) })
    : navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options) }));
  form.querySelector('[name=passkey]')?.remove();
  form.append(Object.assign(document.createElement('input'), { type: 'hidden', name: 'passkey', value: JSON.stringify(credential) }));
  form.submit();
}

function showFailure(form) {
  sending.delete(form);
  form.querySelector('.error')?.remove();
  form.append(Object.assign(document.createElement('p'), { className: 'error', role: 'alert', textContent: form.dataset.failure }));
}
`;
