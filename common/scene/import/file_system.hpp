#pragma once

#include <assimp/IOSystem.hpp>
#include <memory>

#include "base/files.hpp"
#include "base/text.hpp"

namespace cull {

/// The file's bytes; for a text format, as plain UTF-8 however it was saved. Assimp 5.2 drops the
/// first line of an OBJ that has a byte-order mark, and refuses one in UTF-16.
std::string read_model_file(const Path& file);

/// Lets Assimp read through read_model_file() and locate(), but gives it `bytes` for the model
/// itself. Adds material files that it asks for in vain to `missing`, which must outlive it.
std::unique_ptr<Assimp::IOSystem> make_file_system(const Path& model, std::string bytes,
                                                   Words& missing);

}  // namespace cull
