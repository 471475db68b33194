#include <stdio.h>
#include <string.h>
#include <truecurve/truecurve.h>

int main(void) {
  truecurve_curve* circle = NULL;
  truecurve_curve* path = NULL;
  truecurve_intersections* hits = NULL;
  truecurve_contact hit;
  char* answer = NULL;
  const int right =
      truecurve_circle((truecurve_point){0, 0}, 5, &circle) == TRUECURVE_OK &&
      truecurve_path("M3 0V8", &path) == TRUECURVE_OK &&
      truecurve_intersect(circle, path, &hits) == TRUECURVE_OK &&
      truecurve_intersections_point(hits, 0, &hit) == TRUECURVE_OK && hit.point.y == 4 &&
      truecurve_circle((truecurve_point){0, 0}, 0, &circle) == TRUECURVE_INVALID_CURVE &&
      truecurve_query("{\"op\":\"roots\",\"coefficients\":[-2,0,1]}", &answer) == TRUECURVE_OK &&
      strstr(answer, "1.4142135623730951") != NULL;
  printf("C consumer of %s: %s\n", truecurve_version(), right ? "right" : "WRONG");
  truecurve_string_free(answer);
  truecurve_intersections_free(hits);
  truecurve_curve_free(path);
  truecurve_curve_free(circle);
  return right ? 0 : 1;
}
