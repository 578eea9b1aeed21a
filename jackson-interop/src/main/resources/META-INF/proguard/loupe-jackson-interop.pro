# Jackson finds this module as a service.
-keep class tools.jackson.databind.JacksonModule
-keep class dev.loupe.jackson.LoupeModule { public <init>(); }

# Jackson has no rules of its own. It lists its enums' constants, and reads its annotations.
-keepattributes AnnotationDefault,RuntimeVisibleAnnotations,RuntimeVisibleParameterAnnotations
-keepclassmembers enum tools.jackson.**,com.fasterxml.jackson.** { *; }
-keep @interface tools.jackson.**,com.fasterxml.jackson.** { *; }

# Loupe tells Jackson's classes by their package.
-keeppackagenames tools.jackson.**
