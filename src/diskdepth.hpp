// The C++ interface of Disk Depth. Its headers lie in a folder of their own, so that none meets a user's.
#pragma once

#include "diskdepth/diskdepth.hpp"
