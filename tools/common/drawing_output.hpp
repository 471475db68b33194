// What the commands that write a drawing share.
#pragma once

#include <functional>
#include <string>

#include "formats/sheet.hpp"
#include "tools/common/drawing_arguments.hpp"
#include "tools/common/result_plot.hpp"

namespace truecurve::tools {

/// Throws if the output's format cannot be told, or if the files named cannot be used together.
void check_files(const DrawingArguments& arguments);

/// The output's page, in the format that the arguments choose, or else in that of `first`.
/// It throws for --dxf-version with SVG, and warns of other flags that can have no effect there.
formats::OutputPage chosen_page(const DrawingArguments& arguments, const formats::Drawing& first);

/// The map from the user units of `first` to the page's, with a note to the user if SVG becomes
/// DXF.
Affine announce_units(const formats::Drawing& first, const formats::OutputPage& page);

/// Writes the plot, if one is asked for. Call it before `deliver`: if it fails, an output that is
/// also an input is still as it was.
void write_plot(const DrawingArguments& arguments, const formats::OutputPage& page,
                const std::function<ResultPlot()>& make);

/// Replaces the output with the text. Then it prints the distance if that is not 0, the messages,
/// and the summary unless the output is standard output.
void deliver(const DrawingArguments& arguments, const formats::DrawingText& file,
             const std::string& summary);

}  // namespace truecurve::tools
