#include "formats/oracle/corpus.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <cstdint>
#include <filesystem>
#include <functional>

#include "formats/files/input_file.hpp"
#include "formats/files/output_file.hpp"
#include "formats/json/json_lines.hpp"
#include "formats/json/json_scanner.hpp"
#include "formats/json/query.hpp"
#include "formats/oracle/problem.hpp"
#include "formats/text/double_text.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/strings.hpp"

namespace truecurve::formats {
namespace {

constexpr std::size_t max_corpus_bytes = std::size_t{1} << 30U;

/// The file itself is replaced by each change, so it is its folder that is locked.
class FolderLock {
 public:
  explicit FolderLock(const std::string& path) {
    std::error_code ignored;
    const auto file = std::filesystem::weakly_canonical(std::filesystem::absolute(path), ignored);
    descriptor_ = ::open(file.parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    // Best effort: some file systems have no locks, and a bad path is refused when it is written.
    while (::flock(descriptor_, LOCK_EX) != 0 && errno == EINTR) {
    }
  }
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock() { ::close(descriptor_); }

 private:
  int descriptor_;
};

void for_each_entry(const std::string& path, const std::function<void(const TextLine&)>& visit) {
  InputFile input(path);
  JsonLinesReader lines([&](std::span<char> buffer) { return input.read_some(buffer); });
  while (const std::optional<TextLine> line = lines.next()) {
    try {
      visit(*line);
    } catch (const Error& error) {
      throw Error(error.code(), fmt::format("{}: line {}: {}{}", input_name(path), line->number,
                                            error.what(), json_lines_advice(line->text)));
    }
  }
}

std::string only_members(std::string_view object, std::initializer_list<std::string_view> names) {
  std::string text;
  JsonWriter json(text);
  json.begin_object();
  for (const std::string_view name : names) {
    const std::string_view value = scan_for_member(object, name);
    if (!value.empty()) json.key(name).raw(value);
  }
  json.end_object();
  return text;
}

std::string bare_query(std::string_view line) {
  return only_members(
      line, {"op", "operation", "a", "b", "point", "coefficients", "min", "max", "distance",
             "width", "cap", "join", "miter_limit", "dashes", "dash_offset"});
}

std::string claim_text(std::string_view answer) {
  return only_members(
      answer, {"distance", "points", "overlaps", "roots", "d", "subpaths", "rings", "fill_rule"});
}

void require_readable_version(const JsonValue& entry) {
  if (entry.kind() != JsonKind::object) return;
  const std::optional<JsonValue> field = entry.find("version");
  if (!field) return;
  const double version = field->number();
  if (version < 1 || version != std::floor(version)) {
    field->refuse(ErrorCode::invalid_argument, "expected a whole number from 1 up");
  }
  if (version > corpus_version) {
    field->refuse(ErrorCode::invalid_argument,
                  fmt::format("format {} needs a later truecurve; this one reads up to format {}",
                              version, corpus_version));
  }
}

AuditCase read_entry(const TextLine& line, const CheckOptions& usual) {
  const JsonDocument document(line.text);
  const JsonValue entry = document.root();
  require_readable_version(entry);
  read_problem(entry, NumberMode::exact);
  const auto text_or = [&](std::string_view name, const std::string& otherwise) {
    const std::optional<JsonValue> field = entry.find(name);
    if (!field) return otherwise;
    return printable(field->kind() == JsonKind::string ? field->string()
                                                       : scan_for_member(line.text, name));
  };
  AuditCase test{text_or("id", fmt::format("line {}", line.number)), text_or("family", "corpus"),
                 bare_query(line.text), read_tolerances(entry, usual)};
  if (const std::optional<JsonValue> known = entry.find("known")) {
    test.known =
        read_list(*known, [](const JsonValue& name) { return std::string(name.string()); });
  }
  return test;
}

/// Sets a member of an object that has others, and leaves the rest of its text as it is.
std::string with_member(std::string_view object, std::string_view name, std::string_view value) {
  const std::string_view old = scan_for_member(object, name);
  std::string text(object);
  if (!old.empty()) return text.replace(old.data() - object.data(), old.size(), value);
  return text.insert(text.rfind('}'), fmt::format(",\"{}\":{}", name, value));
}

std::string names_as_json(const std::vector<std::string>& names) {
  std::string text;
  JsonWriter json(text);
  json.begin_array();
  for (const std::string& name : names) json.string(name);
  json.end_array();
  return text;
}

/// The kernel's answer without `stage`, which may change between releases.
std::string true_answer(const std::string& query) {
  const QueryAnswer answer = answer_query(query, 1);
  if (answer.error) throw Error(*answer.error);
  return answer.json.substr(0, answer.json.rfind(",\"stage\":")) + '}';
}

std::string line_for(const CorpusEntry& entry) {
  const AuditCase& test = entry.test;
  std::string line;
  JsonWriter json(line);
  json.begin_object()
      .key("version")
      .integer(corpus_version)
      .key("id")
      .string(corpus_id(test.query));
  json.key("family").string(test.family).key("origin").string(test.id);
  json.raw(std::string_view(test.query).substr(1, test.query.size() - 2));
  if (test.tolerances.tolerance) {
    json.key("tolerance").number(*test.tolerances.tolerance);
  } else {
    json.key("relative_tolerance").number(test.tolerances.relative_tolerance);
  }
  json.key("expect").raw(true_answer(entry.asked.empty() ? test.query : entry.asked));
  if (!entry.claim.empty()) json.key("claim").raw(claim_text(entry.claim));
  json.key("found").string(entry.found).key("fragile").boolean(entry.fragile);
  json.key("known").raw(names_as_json(test.known)).end_object();
  std::ranges::replace(line, '\r', ' ');
  try {
    const JsonDocument readable(line);
  } catch (const Error&) {  // A claim can take the line past the limits on length and nesting.
    if (entry.claim.empty()) throw;
    return line_for({entry.test, entry.found, entry.fragile, {}, entry.asked});
  }
  return line + '\n';
}

}  // namespace

std::string with_id(std::string_view query, std::string_view id) {
  return fmt::format("{{\"id\":{},{}", id, query.substr(1));
}

std::string with_tolerance(std::string_view query, double tolerance) {
  return with_member(query, "tolerance", format_double(tolerance));
}

std::string corpus_id(std::string_view query) {
  std::uint64_t hash = 0xcbf29ce484222325U;  // FNV-1a
  for (const char c : query) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3U;
  return fmt::format("{:016x}", hash);
}

std::vector<AuditCase> read_corpus(const std::string& path, const CheckOptions& usual) {
  std::vector<AuditCase> cases;
  for_each_entry(path, [&](const TextLine& line) { cases.push_back(read_entry(line, usual)); });
  return cases;
}

void prepare_corpus(const std::string& path) {
  const FolderLock lock(path);
  std::error_code missing;
  if (!std::filesystem::exists(path, missing)) {
    replace_file(path, "");
  } else if (std::filesystem::is_regular_file(path) && ::access(path.c_str(), W_OK) == 0) {
    read_corpus(path, {});
  } else {
    throw Error(ErrorCode::io, fmt::format("cannot write {}: it is not a writable file", path));
  }
}

bool add_to_corpus(const std::string& path, const CorpusEntry& entry) {
  const std::string line = line_for(entry);
  const FolderLock lock(path);
  std::string text = decode_text(read_file(path, max_corpus_bytes));
  if (text.find(corpus_id(entry.test.query)) != std::string::npos) return false;
  if (!text.empty() && !text.ends_with('\n')) text += '\n';
  replace_file(path, text + line);
  return true;
}

void record_known(const std::string& path,
                  const std::map<std::string, std::vector<std::string>>& by_query) {
  const FolderLock lock(path);
  std::string text;
  for_each_entry(path, [&](const TextLine& line) {
    const auto found = by_query.find(bare_query(line.text));
    if (found == by_query.end()) {
      text += line.text;
    } else {
      text += with_member(line.text, "known", names_as_json(found->second));
    }
    text += '\n';
  });
  replace_file(path, text);
}

}  // namespace truecurve::formats
