import type { Texts } from '../../core/texts.js';

export const TEXTS: Texts = {
  'Choose roles': [
    'Rollen wählen',
    'Elegir roles',
    'Choisir les rôles',
    'Escolher funções',
    'ロールを選ぶ',
    '选择角色',
  ],
  'Custom roles': [
    'Eigene Rollen',
    'Roles personalizados',
    'Rôles personnalisés',
    'Funções personalizadas',
    'カスタムロール',
    '自定义角色',
  ],
  'Each gives its permissions on top of the role that a member has.': [
    'Jede gibt ihre Berechtigungen zusätzlich zur Rolle eines Mitglieds.',
    'Cada uno añade sus permisos al rol que ya tiene un miembro.',
    'Chacun ajoute ses autorisations au rôle que le membre a déjà.',
    'Cada uma soma suas permissões à função que o membro já tem.',
    'メンバーのロールに加えて、その権限が与えられます。',
    '每个角色都在成员原有角色之上增加权限。',
  ],
  'New role': ['Neue Rolle', 'Nuevo rol', 'Nouveau rôle', 'Nova função', '新しいロール', '新建角色'],
  'No custom roles yet.': [
    'Noch keine eigenen Rollen.',
    'Aún no hay roles personalizados.',
    'Aucun rôle personnalisé pour l’instant.',
    'Ainda não há funções personalizadas.',
    'カスタムロールはまだありません。',
    '还没有自定义角色。',
  ],
  Permissions: ['Berechtigungen', 'Permisos', 'Autorisations', 'Permissões', '権限', '权限'],
  'Whoever has {name} loses its permissions at once.': [
    'Wer {name} hat, verliert sofort deren Berechtigungen.',
    'Quien tenga {name} perderá sus permisos de inmediato.',
    'Quiconque a {name} en perd aussitôt les autorisations.',
    'Quem tem {name} perde essas permissões na hora.',
    '{name} を持つ人は、その権限を直ちに失います。',
    '拥有 {name} 的人将立即失去其权限。',
  ],
};
