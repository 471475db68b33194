#pragma once

#include <string>
#include <string_view>

namespace truecurve::formats::dxf {

/// A name as printable UTF-8, with its \U+ and \M+ escapes resolved. Bytes that are valid UTF-8 are
/// taken as that, whatever the file declares. Others are in `code_page`, a value of $DWGCODEPAGE.
std::string decode_name(std::string_view bytes, std::string_view code_page);

}  // namespace truecurve::formats::dxf
