// What the commands that read drawings share.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/clipped_lines.hpp"
#include "formats/drawing.hpp"
#include "formats/read_options.hpp"

namespace truecurve::tools {

/// Prints "truecurve: LABEL: SOURCE: MESSAGE" on standard error for each message.
void tell(std::string_view label, std::string_view source, std::span<const std::string> messages);

/// Throws if two inputs are standard input, or if the plot is no file or would replace an input.
void check_paths(std::span<const std::string> inputs, const std::optional<std::string>& plot);

/// Prints the warnings of each. Throws if layers are chosen and no drawing is DXF.
std::vector<formats::Drawing> read_drawings(std::span<const std::string> paths,
                                            const formats::ReadOptions& options,
                                            const std::string& layers_flag = "--layer");

/// Chains the entities of a DXF drawing into lines, and prints the notes. SVG stays as it is.
void join_dxf_lines(formats::Drawing& drawing, const std::optional<Number>& tolerance);

/// `formats::clip_lines`, for the commands that take shapes as lines. It prints the notes.
void apply_clips(formats::Drawing& drawing, formats::CutLoops loops = formats::CutLoops::opened);

/// "matrix(1 0 0 -1 0 0)", with exact numbers.
std::string matrix_text(const Affine& map);

/// `formats::overlay_map`, with a note to the user unless it is the identity.
Affine announce_overlay(const formats::Drawing& from, const formats::Drawing& to);

}  // namespace truecurve::tools
