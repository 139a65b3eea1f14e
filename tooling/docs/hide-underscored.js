import { Converter, ReflectionKind } from 'typedoc';

/**
 * A TypeDoc plugin. The hooks are protected members that users override; those under a `_` prefix
 * are not, and stay out of the reference.
 * @param {import('typedoc').Application} app
 */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const member of project.getReflectionsByKind(ReflectionKind.SomeMember)) {
      if (member.name.startsWith('_')) project.removeReflection(member);
    }
  });
}
