#pragma once

#include "base/load_status.hpp"
#include "scene/scene.hpp"

namespace cull {

/// With none of these, coordinates and objects stay as the file has them.
struct ImportSettings {
  bool z_up = false;      ///< The file's +Z becomes +Y.
  bool recentre = false;  ///< Moves the middle of the model's base to the origin.
  int split = 0;          ///< If not 0, a mesh with more triangles becomes several objects.

  bool operator==(const ImportSettings&) const = default;
};

/// Reads a model file as a scene, with a camera that frames it and a walk that circles it.
///
/// Throws an InputError if the file is missing, empty, cut short, of an unknown kind, past a limit,
/// or has no triangles. A broken mesh, marker or texture is left out, and named in the scene's
/// warnings.
Scene import_model(const Path& file, const ImportSettings& settings, LoadStatus& status);
Scene import_model(const Path& file, const ImportSettings& settings = {});

}  // namespace cull
