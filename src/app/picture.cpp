#include "app/layers/layers.hpp"

namespace diskdepth {

void paint(const Figure& figure, const Palette& palette, Picture& picture) {
  Brush brush(figure.camera(), palette, picture);
#define DISKDEPTH_PAINT(name) (paint_##name(figure, brush), brush.end_coat(Coat::name));
#define DISKDEPTH_PAINT_IF_SHOWN(name) \
  if (figure.shows(Layer::name)) DISKDEPTH_PAINT(name)
  DISKDEPTH_LAYERS(DISKDEPTH_PAINT_IF_SHOWN, DISKDEPTH_PAINT_IF_SHOWN, DISKDEPTH_PAINT, DISKDEPTH_OMIT,
                   DISKDEPTH_OMIT)
}

}  // namespace diskdepth
