import { createKeyForm, keySection } from '../lists/api-keys.js';
import { onItem, type Tab } from '../tabs.js';

export const keysTab: Tab = {
  title: ({ t }) => t('API keys'),
  isOn: (page) => page.has('apiKeys'),
  show: (page) => keySection(page, 'apiKeys'),
  forms: { createKey: createKeyForm('createApiKey'), removeKey: onItem('removeApiKey', 'id') },
  once: ['createKey'],
};
