/* The C interface: see docs/c.md. Every rule of the C++ interface holds here too.
 *
 * A function that can fail returns a status, and leaves its outputs unchanged unless that is
 * TRUECURVE_OK. Handles are immutable, own their data, and may be shared between threads. Each is
 * released by its `_free` function, which also accepts NULL.
 */
#ifndef TRUECURVE_TRUECURVE_H
#define TRUECURVE_TRUECURVE_H

/* NOLINTBEGIN(modernize-*): this is C. */
#include <stddef.h>

#include "truecurve/detail/export.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Such as "0.1.0". */
TRUECURVE_API const char* truecurve_version(void);

typedef enum truecurve_status {
  TRUECURVE_OK = 0,
  TRUECURVE_INVALID_NUMBER = 1,
  TRUECURVE_INVALID_CURVE = 2,
  TRUECURVE_INVALID_ARGUMENT = 3,
  TRUECURVE_SYNTAX = 4,
  TRUECURVE_LIMIT_EXCEEDED = 5,
  TRUECURVE_OUT_OF_MEMORY = 6,
  TRUECURVE_INTERNAL = 7,
  TRUECURVE_CANCELLED = 8
} truecurve_status;

/* A few fixed words. */
TRUECURVE_API const char* truecurve_status_message(truecurve_status status);
/* The place and cause of this thread's latest failure. It is valid until the next one. */
TRUECURVE_API const char* truecurve_last_error(void);
/* Releases a string that this library gave. */
TRUECURVE_API void truecurve_string_free(char* text);

typedef struct truecurve_point {
  double x;
  double y;
} truecurve_point;

/* Stopping long work. A call that is stopped returns TRUECURVE_CANCELLED. */

typedef struct truecurve_control truecurve_control;

/* Called on the calling thread, at most every 50 ms, with the share of the current pass that is
 * done, from 0 to 1. It returns 0 to go on, and anything else to stop the call. */
typedef int (*truecurve_progress)(double share, void* user_data);

/* The time counts from now. A timeout of 0 is none, max_vertices of 0 is the default, and
 * `progress` may be NULL. */
TRUECURVE_API truecurve_status truecurve_control_new(double timeout_seconds, size_t max_vertices,
                                                     truecurve_progress progress, void* user_data,
                                                     truecurve_control** control);
/* Applies it to this thread's calls from now on, even once it is freed. NULL applies none. */
TRUECURVE_API void truecurve_control_use(const truecurve_control* control);
/* Stops its running calls and all later ones. Any thread, or a signal handler, may call this. */
TRUECURVE_API void truecurve_control_cancel(truecurve_control* control);
TRUECURVE_API void truecurve_control_free(truecurve_control* control);

/* Curves */

typedef struct truecurve_curve truecurve_curve;

TRUECURVE_API truecurve_status truecurve_segment(truecurve_point from, truecurve_point to,
                                                 truecurve_curve** curve);
TRUECURVE_API truecurve_status truecurve_ray(truecurve_point from, truecurve_point through,
                                             truecurve_curve** curve);
TRUECURVE_API truecurve_status truecurve_line(truecurve_point from, truecurve_point through,
                                              truecurve_curve** curve);
/* 2 to 11 points. `weights` is NULL, or has one for each. */
TRUECURVE_API truecurve_status truecurve_bezier(const truecurve_point* points,
                                                const double* weights, size_t count,
                                                truecurve_curve** curve);
TRUECURVE_API truecurve_status truecurve_circle(truecurve_point center, double radius,
                                                truecurve_curve** curve);
/* center + u cos s + v sin s. */
TRUECURVE_API truecurve_status truecurve_ellipse(truecurve_point center, truecurve_point u,
                                                 truecurve_point v, truecurve_curve** curve);
/* A part of that ellipse. The angles are values of s. */
TRUECURVE_API truecurve_status truecurve_arc(truecurve_point center, truecurve_point u,
                                             truecurve_point v, double start_degrees,
                                             double sweep_degrees, truecurve_curve** curve);
TRUECURVE_API truecurve_status truecurve_arc_through(truecurve_point start, truecurve_point via,
                                                     truecurve_point end, truecurve_curve** curve);
TRUECURVE_API truecurve_status truecurve_arc_from_bulge(truecurve_point start, truecurve_point end,
                                                        double bulge, truecurve_curve** curve);
/* From SVG path data, whose decimals are taken exactly. */
TRUECURVE_API truecurve_status truecurve_path(const char* d, truecurve_curve** curve);
/* As SVG path data, rounded as in files. A ray or a line is refused. */
TRUECURVE_API truecurve_status truecurve_curve_to_path_data(const truecurve_curve* curve, char** d);
TRUECURVE_API void truecurve_curve_free(truecurve_curve* curve);

/* Intersection. Every double is correctly rounded. */

typedef enum truecurve_contact_kind {
  TRUECURVE_CROSS = 0,
  TRUECURVE_TOUCH = 1,
  TRUECURVE_END = 2
} truecurve_contact_kind;

typedef struct truecurve_contact {
  double s;
  double t;
  truecurve_point point;
  size_t a_piece;
  size_t b_piece;
  truecurve_contact_kind kind;
  int multiplicity; /* 0 where it is not finite. */
} truecurve_contact;

typedef struct truecurve_overlap {
  double s[2];
  double t[2];
  size_t a_piece;
  size_t b_piece;
  int same_direction;
} truecurve_overlap;

typedef struct truecurve_intersections truecurve_intersections;

TRUECURVE_API truecurve_status truecurve_intersect(const truecurve_curve* a,
                                                   const truecurve_curve* b,
                                                   truecurve_intersections** result);
/* The counts of NULL are 0. */
TRUECURVE_API size_t truecurve_intersections_point_count(const truecurve_intersections* result);
TRUECURVE_API size_t truecurve_intersections_overlap_count(const truecurve_intersections* result);
TRUECURVE_API truecurve_status truecurve_intersections_point(const truecurve_intersections* result,
                                                             size_t index,
                                                             truecurve_contact* contact);
TRUECURVE_API truecurve_status truecurve_intersections_overlap(
    const truecurve_intersections* result, size_t index, truecurve_overlap* overlap);
TRUECURVE_API void truecurve_intersections_free(truecurve_intersections* result);

/* Nearest points */

typedef struct truecurve_curve_point {
  double s;
  truecurve_point point;
  size_t piece;
} truecurve_curve_point;

typedef struct truecurve_nearest_points truecurve_nearest_points;

TRUECURVE_API truecurve_status truecurve_nearest(const truecurve_curve* curve,
                                                 truecurve_point point,
                                                 truecurve_nearest_points** result);
TRUECURVE_API truecurve_status truecurve_nearest_distance(const truecurve_nearest_points* result,
                                                          double* distance);
/* Every tie counts, but for the points of a piece that is nearest everywhere, as a circle is from
 * its centre. */
TRUECURVE_API size_t truecurve_nearest_point_count(const truecurve_nearest_points* result);
TRUECURVE_API size_t truecurve_nearest_whole_piece_count(const truecurve_nearest_points* result);
TRUECURVE_API truecurve_status truecurve_nearest_point(const truecurve_nearest_points* result,
                                                       size_t index, truecurve_curve_point* point);
TRUECURVE_API truecurve_status truecurve_nearest_whole_piece(const truecurve_nearest_points* result,
                                                             size_t index, size_t* piece);
TRUECURVE_API void truecurve_nearest_free(truecurve_nearest_points* result);

/* Regions. The choices are passed as ints, so that a wrong one can be refused. */

enum truecurve_fill_rule { TRUECURVE_NONZERO = 0, TRUECURVE_EVENODD = 1, TRUECURVE_POSITIVE = 2 };
enum truecurve_operation {
  TRUECURVE_UNION = 0,
  TRUECURVE_INTERSECTION = 1,
  TRUECURVE_DIFFERENCE = 2,
  TRUECURVE_XOR = 3
};
typedef enum truecurve_location {
  TRUECURVE_INSIDE = 0,
  TRUECURVE_OUTSIDE = 1,
  TRUECURVE_BOUNDARY = 2
} truecurve_location;

typedef struct truecurve_region truecurve_region;

/* What the outline fills. An open subpath is closed by a segment. */
TRUECURVE_API truecurve_status truecurve_region_new(const truecurve_curve* outline, int fill_rule,
                                                    truecurve_region** region);
TRUECURVE_API truecurve_status truecurve_combine(int operation, const truecurve_region* a,
                                                 const truecurve_region* b,
                                                 truecurve_region** region);
TRUECURVE_API size_t truecurve_region_face_count(const truecurve_region* region);
TRUECURVE_API size_t truecurve_region_hole_count(const truecurve_region* region);
TRUECURVE_API truecurve_status truecurve_region_area(const truecurve_region* region, double* area);
TRUECURVE_API truecurve_status truecurve_region_contains(const truecurve_region* region,
                                                         truecurve_point point,
                                                         truecurve_location* location);
TRUECURVE_API truecurve_status truecurve_region_equals(const truecurve_region* a,
                                                       const truecurve_region* b, int* equal);
/* The outline, rounded once and valid: as a curve, or as SVG path data. */
TRUECURVE_API truecurve_status truecurve_region_to_path(const truecurve_region* region,
                                                        truecurve_curve** path);
TRUECURVE_API truecurve_status truecurve_region_to_path_data(const truecurve_region* region,
                                                             char** d);
TRUECURVE_API void truecurve_region_free(truecurve_region* region);

enum truecurve_keep { TRUECURVE_KEEP_INSIDE = 0, TRUECURVE_KEEP_OUTSIDE = 1 };

/* The parts of a curve that are in the region, its boundary included, or those that are not. Each
 * is a subpath, with its new ends rounded. */
TRUECURVE_API truecurve_status truecurve_clip(const truecurve_curve* curve,
                                              const truecurve_region* region, int keep,
                                              truecurve_curve** parts);

/* An edge of a region, and where it came from: `EdgeOrigin` in truecurve/region.hpp has the rules.
 */
typedef struct truecurve_edge {
  size_t face;
  size_t contour; /* 0 for the face's outer contour, then its holes from 1. */
  size_t operand;
  size_t subpath;
  size_t piece;
  truecurve_point start;
  truecurve_point end;
} truecurve_edge;

/* Gives an array of `*count` edges, face by face and along each contour. */
TRUECURVE_API truecurve_status truecurve_region_edges(const truecurve_region* region, size_t* count,
                                                      truecurve_edge** edges);
TRUECURVE_API void truecurve_edges_free(truecurve_edge* edges);

/* Every bounded face that open and closed curves make: docs/regions.md has the rules. */

typedef struct truecurve_faces truecurve_faces;

/* `fill_rules` has one for each curve, or is NULL if all are nonzero. */
TRUECURVE_API truecurve_status truecurve_divide(const truecurve_curve* const* curves,
                                                const int* fill_rules, size_t count,
                                                truecurve_faces** faces);
TRUECURVE_API size_t truecurve_faces_count(const truecurve_faces* faces);
/* A new handle, whose edges' operands are indices of the curves. */
TRUECURVE_API truecurve_status truecurve_faces_region(const truecurve_faces* faces, size_t index,
                                                      truecurve_region** region);
/* The `*count` indices of the closed curves that fill a face, rising. The array belongs to `faces`.
 */
TRUECURVE_API truecurve_status truecurve_faces_inside(const truecurve_faces* faces, size_t index,
                                                      size_t* count, const size_t** curves);
TRUECURVE_API void truecurve_faces_free(truecurve_faces* faces);

/* Offsets, strokes and arc fitting: docs/offsets.md has the promises. A style may be NULL. Start
 * one from all zeros, which are the defaults, and set `size`. Later releases may add members. */

enum truecurve_join {
  TRUECURVE_JOIN_DEFAULT = 0, /* Round for an offset, and a mitre for a stroke. */
  TRUECURVE_JOIN_ROUND = 1,
  TRUECURVE_JOIN_MITER = 2,
  TRUECURVE_JOIN_BEVEL = 3
};
enum truecurve_cap { TRUECURVE_CAP_BUTT = 0, TRUECURVE_CAP_ROUND = 1, TRUECURVE_CAP_SQUARE = 2 };

typedef struct truecurve_offset_style {
  size_t size; /* sizeof(truecurve_offset_style) */
  int join;
  double miter_limit; /* As in SVG: at least 1, and by default 4. */
  double tolerance;   /* By default a millionth of the region's size. */
} truecurve_offset_style;

typedef struct truecurve_stroke_style {
  size_t size; /* sizeof(truecurve_stroke_style) */
  int cap;
  int join;
  double miter_limit;
  double tolerance;     /* By default a millionth of the curve's size. */
  const double* dashes; /* The lengths of dashes and gaps in turn. */
  size_t dash_count;
  double dash_offset;
} truecurve_stroke_style;

/* The region grown by `distance`, or shrunk if that is negative. An export's report includes the
 * distance that was proved. */
TRUECURVE_API truecurve_status truecurve_offset(const truecurve_region* region, double distance,
                                                const truecurve_offset_style* style,
                                                truecurve_region** result);
/* Fills the caller's array of `count` handles with one offset for each distance. */
TRUECURVE_API truecurve_status truecurve_offsets(const truecurve_region* region,
                                                 const double* distances, size_t count,
                                                 const truecurve_offset_style* style,
                                                 truecurve_region** results);
/* The region that SVG paints. */
TRUECURVE_API truecurve_status truecurve_stroke(const truecurve_curve* curve, double width,
                                                const truecurve_stroke_style* style,
                                                truecurve_region** result);
/* The curve as segments and circular arcs within `tolerance`, tangent where it is smooth. */
TRUECURVE_API truecurve_status truecurve_arcs(const truecurve_curve* curve, double tolerance,
                                              truecurve_curve** path);

/* Polygons in flat arrays: truecurve/polygons.hpp has the rules. */

typedef struct truecurve_polygons {
  const double* coordinates; /* x and y of each point in turn. */
  size_t point_count;
  const size_t* ring_offsets; /* ring_count + 1 indices of points. */
  size_t ring_count;
  const size_t* face_offsets; /* face_count + 1 indices of rings. */
  size_t face_count;
} truecurve_polygons;

/* A closed subpath for each ring. With `ring_offsets` NULL, all points are one ring. */
TRUECURVE_API truecurve_status truecurve_polygon_path(const double* coordinates, size_t point_count,
                                                      const size_t* ring_offsets, size_t ring_count,
                                                      truecurve_curve** curve);
/* Curved edges become chords within `tolerance`, where 0 is a millionth of the region's size. */
TRUECURVE_API truecurve_status truecurve_region_to_polygons(const truecurve_region* region,
                                                            double tolerance,
                                                            truecurve_polygons** polygons);
TRUECURVE_API void truecurve_polygons_free(truecurve_polygons* polygons);

/* Exports with options: docs/regions.md has the promises. `options` and `report` may be NULL. */

enum truecurve_direction { TRUECURVE_COUNTER_CLOCKWISE = 0, TRUECURVE_CLOCKWISE = 1 };

/* Start from all zeros, which are the defaults, and set `size`. Later releases may add members. */
typedef struct truecurve_export_options {
  size_t size;      /* sizeof(truecurve_export_options) */
  double grid;      /* It stands for its shortest decimal, so 0.001 is a thousandth. */
  double clean;     /* Cracks, slivers, spikes and edges smaller than this are removed. */
  double tolerance; /* How near to approximate a curve that the form cannot hold. */
  int direction;    /* Of outer contours, when y points up. */
  double arcs;      /* Only segments and circular arcs are written, within this. */
} truecurve_export_options;

typedef struct truecurve_export_report {
  double approximated_within; /* Proved. 0 if only rounding to doubles has moved the outline. */
  double area;                /* These three are those of the region, after `clean`. */
  size_t faces;
  size_t holes;
  size_t written_faces; /* Rounding may have merged, parted or dropped some. */
  size_t written_holes;
  double chord_share; /* About how much of the outline's length is chords in place of curves. */
} truecurve_export_report;

TRUECURVE_API truecurve_status truecurve_region_export_path(const truecurve_region* region,
                                                            const truecurve_export_options* options,
                                                            truecurve_export_report* report,
                                                            truecurve_curve** path);
TRUECURVE_API truecurve_status truecurve_region_export_path_data(
    const truecurve_region* region, const truecurve_export_options* options,
    truecurve_export_report* report, char** d);
TRUECURVE_API truecurve_status truecurve_region_export_polygons(
    const truecurve_region* region, const truecurve_export_options* options,
    truecurve_export_report* report, truecurve_polygons** polygons);

/* The protocol, through which every other query can be reached.
 *
 * Each answers one line, as the command of its name does. A bad line gives a status, and unlike
 * other calls also an answer: the protocol's error object.
 */

TRUECURVE_API truecurve_status truecurve_query(const char* line, char** answer);
TRUECURVE_API truecurve_status truecurve_check(const char* line, char** answer);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#endif
