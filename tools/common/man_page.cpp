#include "tools/common/man_page.hpp"

#include <fmt/format.h>

namespace truecurve::tools {
namespace {

std::string roff_text(const std::string& text) {
  std::string escaped = "\\&";  // So that a line may start with a full stop.
  for (const char letter : text) {
    if (letter == '\n') {
      escaped += "\n\\&";
    } else if (letter == '\\') {
      escaped += "\\e";
    } else if (letter == '\'') {
      escaped += "\\(aq";
    } else {
      escaped += letter == '-' ? std::string("\\-") : std::string(1, letter);
    }
  }
  return escaped;
}

std::string section_for(const CLI::App& command) {
  std::string usage = "truecurve " + command.get_name() + " [OPTIONS]";
  std::string options;
  for (const CLI::Option* option : command.get_options()) {
    if (option == command.get_help_ptr()) continue;
    const std::string name = option->get_name(option->get_positional(), !option->get_positional());
    if (option->get_positional()) {
      const std::string all = name + (option->get_expected_max() > 1 ? "..." : "");
      usage += option->get_required() ? ' ' + all : " [" + all + ']';
    }
    const bool takes_value = option->get_type_size() != 0 && !option->get_positional();
    options += fmt::format(".TP\n\\fB{}\\fR {}\n{}\n", roff_text(name),
                           takes_value ? roff_text(option->get_type_name()) : "",
                           roff_text(option->get_description()));
  }
  return fmt::format(".SS {}\n{}.\n{}.PP\n.nf\n{}\n.fi\n", roff_text(usage),
                     roff_text(command.get_description()), options,
                     roff_text(command.get_footer()));
}

}  // namespace

std::string man_page_of(const CLI::App& app) {
  std::string page = R"(.TH TRUECURVE 1 "" "truecurve )" TRUECURVE_VERSION R"("
.SH NAME
truecurve \- exact intersection, boolean operations and offsets for 2D curves
.SH SYNOPSIS
\fBtruecurve\fR \fICOMMAND\fR [\fIOPTIONS\fR] [\fIARGUMENTS\fR]
.br
\fBtruecurve\fR [\fICOMMAND\fR] \fB\-\-help\fR
.br
\fBtruecurve \-\-version\fR
.SH DESCRIPTION
Every answer is proved, and every number is the true value, correctly rounded.
A file named \fB\-\fR is standard input or output.
.SH COMMANDS
)";
  for (const CLI::App* command : app.get_subcommands(nullptr)) page += section_for(*command);
  return page + R"(.SH EXIT STATUS
0 if all was answered, 1 if a check disagreed, and 2 for bad input or usage.
.SH ENVIRONMENT
.TP
.B NO_COLOR
Turns off the colour that errors have on a terminal.
.TP
.B TRUECURVE_SIMD
Names the instruction set to use: portable, sse4, avx2 or avx512. Answers do not depend on it.
.SH SEE ALSO
The manual, which is installed under share/doc/truecurve.
)";
}

}  // namespace truecurve::tools
