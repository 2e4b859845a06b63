/** A name without invisible characters, and with one form for each letter. */
export function visibleForm(name: string): string {
  return name.normalize('NFKC').replace(/\p{Default_Ignorable_Code_Point}/gu, '');
}

/**
 * What is left of a name when letter case, Unicode form and invisible characters are set aside. It is stored, and must
 * never change.
 */
export function foldName(name: string): string {
  // Through upper case, so that "ß" meets "ss" and a final sigma meets the other one.
  return visibleForm(name).toLowerCase().toUpperCase().toLowerCase().normalize('NFKC').trim();
}
