import { expect, it } from 'vitest';
import { changedLines } from '../changed-lines.js';

it('takes the lines that a diff adds or changes, under the new name of their file', () => {
  const diff = `--- old.ts
+++ new.ts
@@ -3 +3 @@ class A {
-one
+two
@@ -8,2 +7,0 @@
-gone
-too
@@ -20,0 +19,2 @@
+++count;
+four
--- deleted.ts
+++ /dev/null
@@ -1 +0,0 @@
-all
--- /dev/null
+++ added.ts
@@ -0,0 +1 @@
+five
`;
  expect(changedLines(diff)).toEqual(['new.ts:3-3', 'new.ts:19-20', 'added.ts:1-1']);
});
