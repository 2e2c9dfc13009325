// What the API answers with, as the RealWorld specification names it.

export interface Account {
  email: string;
  username: string;
  bio: string | null;
  image: string | null;
}

export interface Profile extends Omit<Account, "email"> {
  following: boolean;
}

export interface Preview {
  slug: string;
  title: string;
  description: string;
  tagList: string[];
  createdAt: string;
  updatedAt: string;
  favorited: boolean;
  favoritesCount: number;
  author: Profile;
}

export interface Article extends Preview {
  body: string;
}

export interface ArticleList {
  articles: Preview[];
  articlesCount: number;
}

export interface Comment extends Pick<Article, "body" | "createdAt" | "updatedAt" | "author"> {
  id: number;
}
