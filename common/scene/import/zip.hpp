#pragma once

// Just enough of the ZIP format to look into a 3MF or a ZAE before Assimp does.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace cull {

struct ZipMember {
  std::string_view name;
  std::uint64_t size = 0;  ///< Unpacked, as the archive promises.
  bool deflated = false;
  std::string_view data;  ///< Runs on to the end of the archive.
};

/// The members point into `archive`. Damaged entries are left out.
std::vector<ZipMember> zip_members(std::string_view archive);

/// Takes `member.size` bytes of memory, so check that first. Empty if the member is damaged.
std::string unzip(const ZipMember& member);

}  // namespace cull
