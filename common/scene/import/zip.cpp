#include "scene/import/zip.hpp"

#include <stb_image.h>

#include <algorithm>
#include <limits>

#include "scene/import/truncation.hpp"

namespace cull {
namespace {

/// Past the end there is nothing, and every number is 0.
std::string_view zip_from(std::string_view bytes, std::uint64_t at) {
  return at < bytes.size() ? bytes.substr(at) : std::string_view();
}

std::uint64_t zip_number(std::string_view bytes, std::size_t at, std::size_t width) {
  return unsigned_at(zip_from(bytes, at).substr(0, width), false);
}

/// An entry's extras are blocks, each with an id and a size. Block 1 has the numbers of ZIP64.
std::string_view wide_numbers(std::string_view extras) {
  while (!extras.empty() && zip_number(extras, 0, 2) != 1)
    extras = zip_from(extras, 4 + zip_number(extras, 2, 2));
  return zip_from(extras, 4);
}

}  // namespace

std::vector<ZipMember> zip_members(std::string_view archive) {
  constexpr std::string_view entry_mark = "PK\1\2";   // in the directory at the end
  constexpr std::string_view header_mark = "PK\3\4";  // before a member's data
  constexpr std::size_t entry_size = 46;
  constexpr std::size_t header_size = 30;
  std::vector<ZipMember> members;
  for (std::size_t at = archive.find(entry_mark); at != std::string_view::npos;
       at = archive.find(entry_mark, at + 1)) {
    const std::string_view entry = archive.substr(at);
    const std::size_t name_size = zip_number(entry, 28, 2);
    std::string_view wide =
        wide_numbers(zip_from(entry, entry_size + name_size).substr(0, zip_number(entry, 30, 2)));
    // A number of all ones stands for the next wide one.
    const auto next_number = [&](std::size_t field) {
      std::uint64_t number = zip_number(entry, field, 4);
      if (number != 0xFFFF'FFFF) return number;
      number = zip_number(wide, 0, 8);
      wide = zip_from(wide, 8);
      return number;
    };
    const std::uint64_t size = next_number(24);
    next_number(20);  // the packed size
    const std::string_view header = zip_from(archive, next_number(42));

    // The mark may also be chance, in packed data. Then no header of that name answers to it.
    const std::string_view name = zip_from(entry, entry_size).substr(0, name_size);
    if (name.empty() || !header.starts_with(header_mark)) continue;
    if (!zip_from(header, header_size).starts_with(name)) continue;
    const std::size_t data_at = header_size + zip_number(header, 26, 2) + zip_number(header, 28, 2);
    members.push_back({name, size, zip_number(entry, 10, 2) != 0, zip_from(header, data_at)});
  }
  return members;
}

std::string unzip(const ZipMember& member) {
  if (!member.deflated) return std::string(member.data.substr(0, member.size));
  if (member.data.empty() ||
      std::max<std::uint64_t>(member.size, member.data.size()) > std::numeric_limits<int>::max())
    return {};
  std::string bytes(member.size, '\0');
  const int size =
      stbi_zlib_decode_noheader_buffer(bytes.data(), static_cast<int>(bytes.size()),
                                       member.data.data(), static_cast<int>(member.data.size()));
  bytes.resize(std::max(size, 0));
  return bytes;
}

}  // namespace cull
