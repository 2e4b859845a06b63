/**
 * On this mark, Nest 12 has Multer's storage engine remove a request's files, also one that is not a disk. Nothing at
 * boot shows whether Nest reads it, so the caller removes the files on a disk as well.
 */
export function markUploadsRejected(request: object): void {
  Reflect.set(request, Symbol.for('nestjs:rejected-by-pipes'), true);
}
