errx:
  10001:
    InvalidParamError: "参数不正确"
  10002:
    ArticleNotFound: "找不到文章 {id}"
  50001:
    InternalError: "服务暂时不可用"
