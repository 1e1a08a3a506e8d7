#pragma once

#include "geometry/frustum.hpp"
#include "geometry/ray.hpp"
#include "scene/scene.hpp"

namespace cull {

/// Hangs mirrors on two of the built-in building's walls that have no door.
void hang_mirrors(Scene& scene);

/// Shuts `percent` of the doors, the same ones each time, and then turns round those that are named
/// in `toggled`, between semicolons. Returns the first name that no portal has, if any.
std::optional<std::string> set_doors(Scene& scene, int percent, std::string_view toggled);

/// The list, with the name added or taken out.
std::string with_toggled(std::string_view toggled, const std::string& name);

/// The portal that a ray passes through before it meets a surface. With `from_afar`, the one whose
/// middle it passes closest, whatever is in the way.
const Portal* portal_under(const Ray& ray, const Scene& scene, const Frustum& frustum,
                           bool from_afar);

}  // namespace cull
