import type { Texts } from '../../core/texts.js';

export const TEXTS: Texts = {
  'Download as CSV': [
    'Als CSV herunterladen',
    'Descargar como CSV',
    'Télécharger en CSV',
    'Baixar como CSV',
    'CSV でダウンロード',
    '下载为 CSV',
  ],
  Refused: ['Abgelehnt', 'Rechazado', 'Refusé', 'Recusado', '拒否', '已拒绝'],
};
