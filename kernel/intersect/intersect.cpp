#include "truecurve/intersect.hpp"

#include "kernel/cascade.hpp"
#include "kernel/intersect/assembly.hpp"

namespace truecurve {

Intersections intersect(const Curve& a, const Curve& b, const Options& options) {
  using detail::Access;
  const detail::Cascade cascade(options);
  Intersections result;
  if (cascade.uses(Stage::filter) && !detail::control_box(a).meets(detail::control_box(b)))
    return result;
  detail::Assembly assembly(a, b, cascade.first());
  assembly.solve_all();
  assembly.finish(Access::points(result), Access::overlaps(result));
  Access::stage(result) = assembly.stage();
  cascade.note(assembly.stage());
  return result;
}

}  // namespace truecurve
