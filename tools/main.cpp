#include <unistd.h>

#include <CLI/CLI.hpp>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>
#include <sstream>
#include <string>

#include "formats/files/output_file.hpp"
#include "tools/boolean/boolean_command.hpp"
#include "tools/clip/clip_command.hpp"
#include "tools/common/common_options.hpp"
#include "tools/common/man_page.hpp"
#include "tools/divide/divide_command.hpp"
#include "tools/intersect/intersect_command.hpp"
#include "tools/offset/offset_commands.hpp"
#include "tools/oracle/oracle_commands.hpp"
#include "tools/query/query_command.hpp"
#include "truecurve/error.hpp"

namespace truecurve::tools {
namespace {

int fail(const char* message, int status = exit_bad_input) noexcept {
  const char* no_colour = std::getenv("NO_COLOR");
  const bool in_colour = ::isatty(STDERR_FILENO) != 0 && (no_colour == nullptr || *no_colour == 0);
  std::fprintf(stderr, in_colour ? "\x1b[1;31mtruecurve:\x1b[0m %s\n" : "truecurve: %s\n", message);
  return status;
}

int run(int argc, char** argv) {
  CLI::App app("Exact intersection, boolean operations and offsets for 2D curves.", "truecurve");
  app.set_version_flag("--version", "truecurve " TRUECURVE_VERSION);
  app.require_subcommand(0, 1);  // With (1), a misspelt subcommand would not be named.

  std::string man_page_path;
  app.add_option("--man-page", man_page_path)->group("");  // For the build.

  int exit_status = 0;
  add_intersect_command(app, exit_status);
  add_boolean_commands(app);
  add_clip_command(app);
  add_offset_commands(app);
  add_divide_command(app);
  add_query_command(app, exit_status);
  add_oracle_commands(app, exit_status);

  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {  // --help or --version
    std::ostringstream text;
    app.exit(request, text);
    formats::write_standard_output(text.str());
    return 0;
  } catch (const CLI::ParseError& error) {
    return fail((std::string(error.what()) + "\nRun with --help for the usage.").c_str());
  }
  if (!man_page_path.empty()) {
    formats::replace_file(man_page_path, man_page_of(app));
  } else if (app.get_subcommands().empty()) {
    return fail(("a subcommand is required\n\n" + app.help()).c_str());
  }
  return exit_status;
}

}  // namespace
}  // namespace truecurve::tools

int main(int argc, char** argv) {
  // A closed pipe ends the command quietly, even under a parent that ignores the signal.
  std::signal(SIGPIPE, SIG_DFL);
  try {
    return truecurve::tools::run(argc, argv);
  } catch (const truecurve::Error& error) {
    using namespace truecurve::tools;
    if (error.code() != truecurve::ErrorCode::cancelled) return fail(error.what());
    return fail("stopped at the time limit that --timeout sets", exit_timed_out);
  } catch (const std::bad_alloc&) {
    return truecurve::tools::fail("out of memory");
  } catch (const std::exception& error) {
    return truecurve::tools::fail(error.what());
  }
}
